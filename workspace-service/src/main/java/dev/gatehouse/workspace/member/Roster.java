package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.event.MemberUpdated;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.naming.Name;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes every change to memberships, except those redone after a restore. It publishes each change's event, updates the
 * channel memberships, and keeps the last owner in place. Callers check rights and hold the workspace's lock.
 */
@Singleton
public class Roster {
    private final MemberRepository members;
    private final MemberHistory history;
    private final ChannelRoster channels;
    private final Outbox outbox;
    private final Clock clock;
    private final FormerMembers formerMembers;
    private final AuditDetails details;

    Roster(
            MemberRepository members,
            MemberHistory history,
            ChannelRoster channels,
            Outbox outbox,
            Clock clock,
            FormerMembers formerMembers,
            AuditDetails details) {
        this.members = members;
        this.history = history;
        this.channels = channels;
        this.outbox = outbox;
        this.clock = clock;
        this.formerMembers = formerMembers;
        this.details = details;
    }

    public static ApiException lastOwner() {
        return Reason.LAST_OWNER.because("This would leave the workspace with no owner. Name another one first.");
    }

    /** A ban of one user, who may or may not be a member. */
    public record Ban(UserId actor, Standing target, SanctionId id) {}

    /** Adds users to workspaces and to their default channels. None of them may be a member there already. */
    public void admit(List<MemberJoined> joins) {
        if (!members.makeRoomFor(joins)) {
            throw Reason.UNAVAILABLE.because("One of those who join is still being erased. Try again shortly.");
        }
        members.insertAll(joins, clock.instant());
        List<NewEvent> events = new ArrayList<>();
        joins.forEach(join -> events.add(new NewEvent(EventType.MEMBER_JOINED, join.workspaceId(), join)));
        events.addAll(channels.joinDefaults(joins));
        outbox.append(events);
    }

    /** Admits users whose bans have just been lifted, as the members that they were before. */
    public void restore(List<MemberJoined> joins) {
        admit(joins);
        members.resumeFormerMemberships(joins);
    }

    /** Ends the memberships of the targets who are members. Their rows stay, so that the member list shows them as banned. */
    public void ban(List<Ban> bans) {
        history.recordExpelled(bans.stream().map(Ban::target).toList());
        List<Ban> ofMembers =
                bans.stream().filter(ban -> ban.target().isMember()).toList();
        depart(ofMembers.stream()
                .map(ban -> removal(ban.actor(), ban.target(), MemberRemoved.Cause.BANNED, null))
                .toList());
        members.markBanned(ofMembers);
    }

    /**
     * Deletes the rows that {@link #ban} kept, once their bans have ended. Those rows give no rights, so this needs no
     * lock and publishes no event.
     */
    public void unlistBanned(List<Restriction> ended) {
        List<Restriction> bans = ended.stream()
                .filter(restriction ->
                        restriction.kind().expels() && restriction.scope().type() == ScopeType.WORKSPACE)
                .toList();
        if (!bans.isEmpty()) {
            members.deleteBannedBy(bans);
        }
    }

    /** If removing all these users would leave the workspace without an owner, returns one owner who must stay. */
    public Optional<Standing> lastOwnerAmong(List<Standing> users) {
        List<Standing> owners =
                users.stream().filter(user -> user.role() == Role.OWNER).toList();
        if (owners.isEmpty()
                || members.hasOwnerBesides(
                        owners.get(0).workspace(),
                        owners.stream().map(Standing::userId).toList())) {
            return Optional.empty();
        }
        return owners.stream()
                .filter(owner -> !owner.isPlatformBanned())
                .reduce((earlier, later) -> later)
                .or(() -> Optional.of(owners.get(0)));
    }

    /** Returns the roles of those whose memberships these bans ended. Call it before the bans are deleted. */
    public Map<UserId, Role> rolesEndedBy(List<Restriction> bans) {
        return members.rolesEndedBy(bans);
    }

    /** Removes members of one workspace. {@code note} is the moderator's reason, for the audit log. */
    public void remove(Standing actor, List<Standing> targets, @Nullable String note) {
        if (lastOwnerAmong(targets).isPresent()) {
            throw lastOwner();
        }
        List<String> notes = note == null ? null : details.note(targets, note);
        List<MemberRemoved> removals = IntStream.range(0, targets.size())
                .mapToObj(i -> removal(
                        actor.userId(),
                        targets.get(i),
                        MemberRemoved.Cause.REMOVED,
                        notes == null ? null : notes.get(i)))
                .toList();
        depart(removals);
        members.deleteUsers(removals);
        history.recordExpelled(targets);
    }

    void leave(Standing member) {
        requireNotLastOwner(member);
        leaveAll(List.of(leaving(member.workspace(), member.userId(), member.memberRole())));
    }

    public static MemberRemoved leaving(WorkspaceId workspace, UserId user, Role role) {
        return new MemberRemoved(workspace, user, user, role, MemberRemoved.Cause.LEFT, null);
    }

    /** Ends memberships of any workspaces. The caller has made sure that none needs its owner. */
    public void leaveAll(List<MemberRemoved> leavers) {
        depart(leavers);
        members.deleteUsers(leavers);
        history.recordLeft(leavers);
    }

    /** Deletes the rows that the user's bans kept, so that lifting one gives no membership back. */
    public void forgetBanned(UserId user, List<WorkspaceId> workspaces) {
        members.deleteBanned(user, workspaces);
    }

    void changeRole(UserId actor, Standing target, Role role, MemberRoleChanged.@Nullable Transfer transfer) {
        Role previous = target.memberRole();
        if (role == previous) {
            return;
        }
        requireNotLastOwner(target);
        // An erasure locks only the workspaces that its user owns, so it may not have waited for this one.
        if (role == Role.OWNER && members.isLeavingOnceUnlocked(target.userId())) {
            throw Reason.USER_NOT_FOUND.because("user_id is not a member of this workspace.");
        }
        members.of(target).changeRole(role, clock.instant());
        if (!role.isAtLeast(previous)) {
            history.recordDemoted(target, role);
        }
        outbox.append(
                EventType.MEMBER_ROLE_CHANGED,
                target.workspace(),
                new MemberRoleChanged(target.workspace(), actor, target.userId(), role, previous, transfer));
    }

    /** Sets or clears a nickname. Only a change to someone else's is published. */
    void rename(UserId actor, Standing target, @Nullable Name name) {
        Member member = members.of(target);
        String before = member.nickname();
        member.rename(name, clock.instant());
        if (!actor.equals(target.userId()) && !Objects.equals(before, member.nickname())) {
            outbox.append(
                    EventType.MEMBER_UPDATED,
                    target.workspace(),
                    new MemberUpdated(
                            target.workspace(),
                            actor,
                            target.userId(),
                            details.renaming(target, before, member.nickname())));
        }
    }

    void requireNotLastOwner(Standing member) {
        if (lastOwnerAmong(List.of(member)).isPresent()) {
            throw lastOwner();
        }
    }

    private void depart(List<MemberRemoved> removals) {
        formerMembers.record(removals, clock.instant());
        List<NewEvent> events = new ArrayList<>(channels.removeEverywhere(removals));
        removals.forEach(removal -> events.add(new NewEvent(EventType.MEMBER_REMOVED, removal.workspaceId(), removal)));
        outbox.append(events);
    }

    private static MemberRemoved removal(
            UserId actor, Standing member, MemberRemoved.Cause cause, @Nullable String detail) {
        return new MemberRemoved(member.workspace(), actor, member.userId(), member.memberRole(), cause, detail);
    }
}
