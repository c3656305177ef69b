package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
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

    /** A ban of one user, who may or may not be a member. */
    public record Ban(UserId actor, Standing target, SanctionId id) {}

    /** Adds users to workspaces and to their default channels. None of them may be a member there already. */
    public void admit(List<MemberJoined> joins) {
        members.dropBanned(joins);
        members.insertAll(joins);
        List<NewEvent> events = new ArrayList<>();
        joins.forEach(join -> events.add(new NewEvent(EventType.MEMBER_JOINED, join.workspaceId(), join)));
        events.addAll(channels.joinDefaults(joins));
        outbox.append(events);
    }

    /** Ends the memberships of the targets who are members. Their rows stay, so that the member list shows them as banned. */
    public void ban(List<Ban> bans) {
        history.recordExpelled(bans.stream().map(Ban::target).toList());
        depart(bans.stream()
                .filter(ban -> ban.target().isMember())
                .map(ban -> removal(ban.actor(), ban.target(), MemberRemoved.Cause.BANNED))
                .toList());
        members.markBanned(bans);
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
        depart(List.of(removal(actor.userId(), target, MemberRemoved.Cause.REMOVED)));
        members.delete(members.of(target));
        history.recordExpelled(List.of(target));
    }

    void leave(Standing member) {
        requireNotLastOwner(member);
        depart(List.of(removal(member.userId(), member, MemberRemoved.Cause.LEFT)));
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

    private void depart(List<MemberRemoved> removals) {
        List<NewEvent> events = new ArrayList<>(channels.removeEverywhere(removals));
        removals.forEach(removal -> events.add(new NewEvent(EventType.MEMBER_REMOVED, removal.workspaceId(), removal)));
        outbox.append(events);
    }

    private static MemberRemoved removal(UserId actor, Standing member, MemberRemoved.Cause cause) {
        return new MemberRemoved(member.workspace(), actor, member.userId(), member.memberRole(), cause);
    }
}
