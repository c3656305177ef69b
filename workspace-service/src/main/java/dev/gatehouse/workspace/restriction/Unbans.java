package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.UnbanCommand;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.member.Roster;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lifts many workspace bans in one step, and may give back the memberships that they ended. */
@Singleton
class Unbans {
    private final Restrictions restrictions;
    private final RestrictionStore store;
    private final Roster roster;

    Unbans(Restrictions restrictions, RestrictionStore store, Roster roster) {
        this.restrictions = restrictions;
        this.store = store;
        this.roster = roster;
    }

    /** Any admin may lift any workspace ban, so no target needs a check of rank. */
    Outcome unban(UnbanCommand command) {
        Moderator moderator = command.moderator();
        ScopeRules rules = restrictions.lockAndAuthorize(moderator, SanctionKind.BAN, ChannelAction.LIFT_BAN);
        Map<UserId, Restriction> active = store.inForce(
                moderator.scope(),
                SanctionKind.BAN,
                command.targets().stream().map(ImposeCommand.Target::userId).toList());
        List<Restriction> bans = new ArrayList<>();
        List<Outcome.Failure> failures = new ArrayList<>();
        for (ImposeCommand.Target target : command.targets()) {
            Restriction ban = active.get(target.userId());
            if (ban != null && ban.id().equals(target.sanctionId())) {
                bans.add(ban);
            } else {
                failures.add(Outcome.Failure.of(target.userId(), SanctionKind.BAN.notInForce()));
            }
        }
        Map<UserId, Role> roles = command.restoreMembership() ? roster.rolesEndedBy(bans) : Map.of();
        List<UserId> users = bans.stream().map(Restriction::userId).toList();
        store.deleteById(bans.stream().map(Restriction::id).collect(Collectors.toSet()));
        rules.lifted(users);
        List<UserId> restored = users.stream().filter(roles::containsKey).toList();
        if (!restored.isEmpty()) {
            roster.restore(restored.stream()
                    .map(user -> new MemberJoined(
                            requireNonNull(moderator.scope().workspaceId()),
                            moderator.actor().id(),
                            user,
                            requireNonNull(roles.get(user)).atMost(Role.MEMBER),
                            MemberJoined.Cause.ADDED,
                            null))
                    .toList());
        }
        return Outcome.unbanned(failures, restored);
    }
}
