package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.naming.Name;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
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

    Roster(MemberRepository members, MemberHistory history, ChannelRoster channels, Outbox outbox, Clock clock) {
        this.members = members;
        this.history = history;
        this.channels = channels;
        this.outbox = outbox;
        this.clock = clock;
    }

    public static ApiException lastOwner() {
        return Reason.LAST_OWNER.because("This would leave the workspace with no owner. Name another one first.");
    }

    /** Adds the users to the workspace and its default channels. None of them may be a member already. */
    public void admit(WorkspaceId workspace, List<MemberJoined> joins) {
        List<UserId> users = joins.stream().map(MemberJoined::userId).toList();
        members.dropBanned(workspace, users);
        members.insertAll(workspace, joins);
        outbox.append(EventType.MEMBER_JOINED, workspace, joins);
        channels.joinDefaults(workspace, joins);
    }

    /**
     * Ends the memberships of the targets who are members. Their rows are kept, so that the member list shows them as
     * banned.
     */
    public void ban(Standing actor, List<Standing> targets, List<ImposeCommand.Target> bans) {
        history.recordExpelled(actor.workspace(), targets);
        depart(actor, targets.stream().filter(Standing::isMember).toList(), MemberRemoved.Cause.BANNED);
        members.markBanned(actor.workspace(), bans);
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

    void remove(Standing actor, Standing target) {
        requireNotLastOwner(target);
        depart(actor, List.of(target), MemberRemoved.Cause.REMOVED);
        members.delete(members.of(target));
        history.recordExpelled(target.workspace(), List.of(target));
    }

    void leave(Standing member) {
        requireNotLastOwner(member);
        depart(member, List.of(member), MemberRemoved.Cause.LEFT);
        members.delete(members.of(member));
        history.recordLeft(member);
    }

    void changeRole(UserId actor, Standing target, Role role, MemberRoleChanged.@Nullable Transfer transfer) {
        Role previous = target.memberRole();
        if (role == previous) {
            return;
        }
        requireNotLastOwner(target);
        members.of(target).changeRole(role, clock.instant());
        if (!role.isAtLeast(previous)) {
            history.recordDemoted(target, role);
        }
        outbox.append(
                EventType.MEMBER_ROLE_CHANGED,
                target.workspace(),
                new MemberRoleChanged(target.workspace(), actor, target.userId(), role, previous, transfer));
    }

    void rename(Standing member, @Nullable Name name) {
        members.of(member).rename(name, clock.instant());
    }

    void requireNotLastOwner(Standing member) {
        if (lastOwnerAmong(List.of(member)).isPresent()) {
            throw lastOwner();
        }
    }

    private void depart(Standing actor, List<Standing> leavers, MemberRemoved.Cause cause) {
        WorkspaceId workspace = actor.workspace();
        channels.removeEverywhere(
                actor.userId(),
                workspace,
                leavers.stream().map(Standing::userId).toList());
        outbox.append(
                EventType.MEMBER_REMOVED,
                workspace,
                leavers.stream()
                        .map(leaver -> new MemberRemoved(
                                workspace, actor.userId(), leaver.userId(), leaver.memberRole(), cause))
                        .toList());
    }
}
