package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.member.Roster;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lifts bans and timeouts of every scope, and may give back the memberships that bans from a workspace or a channel ended. */
@Singleton
class Lifts {
    private final RestrictionCommands commands;
    private final LiftRights rights;
    private final RestrictionStore store;
    private final Roster roster;
    private final ChannelRoster channelRoster;

    Lifts(
            RestrictionCommands commands,
            LiftRights rights,
            RestrictionStore store,
            Roster roster,
            ChannelRoster channelRoster) {
        this.commands = commands;
        this.rights = rights;
        this.store = store;
        this.roster = roster;
        this.channelRoster = channelRoster;
    }

    /** Works in the caller's transaction, and returns the commands that it decided. */
    List<Decided> lift(List<LiftCommand> batch, boolean shared) {
        return commands.decide(batch, shared, ChannelAction.LIFT_BAN, this::lift);
    }

    private Outcome lift(LiftCommand command, ScopeRules rules, Map<UserId, Restriction> inForce) {
        List<Restriction> lifted = new ArrayList<>();
        List<Outcome.Failure> failures = new ArrayList<>();
        for (LiftCommand.Target target : command.targets()) {
            Restriction active = inForce.get(target.userId());
            rights.refusalToLift(rules, command.kind(), active, target.sanctionId(), target.imposedBy())
                    .ifPresentOrElse(
                            refusal -> failures.add(Outcome.Failure.of(target.userId(), refusal)),
                            () -> lifted.add(requireNonNull(active)));
        }
        Map<UserId, Role> formerRoles = command.restoreMembership() ? roster.rolesEndedBy(lifted) : Map.of();
        List<UserId> users = lifted.stream().map(Restriction::userId).toList();
        List<UserId> restored = command.restoreMembership() && rules instanceof ChannelRules channel
                ? restoreChannel(channel, lifted)
                : users.stream().filter(formerRoles::containsKey).toList();
        store.deleteById(lifted.stream().map(Restriction::id).collect(Collectors.toSet()));
        if (rules instanceof WorkspaceRules here) {
            restore(here.actor(), restored, formerRoles);
        }
        return Outcome.lifted(failures, restored);
    }

    /** Someone who has since left the workspace stays out of its channels. */
    private List<UserId> restoreChannel(ChannelRules channel, List<Restriction> lifted) {
        List<UserId> users = store.whoLeftChannel(lifted).stream()
                .filter(user -> channel.standingOf(user).inWorkspace().isMember())
                .toList();
        users.forEach(user -> channelRoster.restore(channel.actor().userId(), channel.standingOf(user)));
        return users;
    }

    private void restore(Standing actor, List<UserId> users, Map<UserId, Role> formerRoles) {
        if (!users.isEmpty()) {
            roster.restore(users.stream()
                    .map(user -> new MemberJoined(
                            actor.workspace(),
                            actor.userId(),
                            user,
                            requireNonNull(formerRoles.get(user)).atMost(Role.MEMBER),
                            MemberJoined.Cause.ADDED,
                            null))
                    .toList());
        }
    }
}
