package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.member.Roster;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Imposes bans and timeouts of every scope. In workspaces, the commands of a list share their SQL statements, however many
 * members they ban.
 */
@Singleton
public class Impositions {
    private final RestrictionCommands commands;
    private final RestrictionStore store;
    private final Roster roster;
    private final ChannelRoster channelRoster;
    private final NonMemberQuota quota;

    Impositions(
            RestrictionCommands commands,
            RestrictionStore store,
            Roster roster,
            ChannelRoster channelRoster,
            NonMemberQuota quota) {
        this.commands = commands;
        this.store = store;
        this.roster = roster;
        this.channelRoster = channelRoster;
        this.quota = quota;
    }

    /** Works in the caller's transaction, and returns the commands that it decided. */
    public List<Decided> impose(List<ImposeCommand> batch, boolean shared) {
        List<Restriction> restrictions = new ArrayList<>();
        List<Roster.Ban> bans = new ArrayList<>();
        List<SanctionId> leftChannels = new ArrayList<>();
        List<Decided> decided = commands.decide(batch, shared, ChannelAction.MODERATE, (command, rules, inForce) -> {
            Outcome outcome = judge(command, rules, inForce, bans.stream().map(Roster.Ban::target), quota::take);
            Set<UserId> refused = outcome.refusedTargets();
            List<ImposeCommand.Target> accepted = command.targets().stream()
                    .filter(target -> !refused.contains(target.userId()))
                    .toList();
            accepted.forEach(target -> restrictions.add(command.restrictionOn(target, rules.rankToStore())));
            if (command.kind().expels() && !accepted.isEmpty()) {
                expel(accepted, rules, bans, leftChannels);
            }
            return outcome;
        });
        if (!restrictions.isEmpty()) {
            store.put(restrictions);
        }
        if (!leftChannels.isEmpty()) {
            store.markLeftChannel(leftChannels);
        }
        if (!bans.isEmpty()) {
            roster.ban(bans);
        }
        return decided;
    }

    /**
     * Works out which targets are refused. Only {@code overQuota} may write.
     *
     * @param expelled those whom earlier commands have banned, and who are still stored as members
     * @param overQuota gives the refusals of those who were never members
     */
    Outcome judge(
            ImposeCommand command,
            ScopeRules rules,
            Map<UserId, Restriction> inForce,
            Stream<Standing> expelled,
            BiFunction<Standing, List<UserId>, Map<UserId, ApiException>> overQuota) {
        Map<UserId, ApiException> refusals = new HashMap<>();
        List<Standing> sanctioned = new ArrayList<>();
        for (UserId user : command.users()) {
            rules.refusalToImpose(command, user, inForce.get(user)).ifPresent(refusal -> refusals.put(user, refusal));
        }
        if (rules instanceof WorkspaceRules here) {
            command.users().stream()
                    .filter(user -> !refusals.containsKey(user))
                    .forEach(user -> sanctioned.add(here.standingOf(user)));
            if (command.kind().expels()) {
                Stream<Standing> earlier = expelled.filter(
                        user -> user.workspace().equals(here.actor().workspace()) && !user.isPlatformBanned());
                roster.lastOwnerAmong(
                                Stream.concat(earlier, sanctioned.stream()).toList())
                        .ifPresent(owner -> refusals.put(owner.userId(), Roster.lastOwner()));
            }
            refusals.putAll(overQuota.apply(here.actor(), strangersAmong(sanctioned)));
            sanctioned.removeIf(user -> refusals.containsKey(user.userId()));
        }
        return Outcome.imposed(
                command.users().stream()
                        .filter(refusals::containsKey)
                        .map(user -> Outcome.Failure.of(user, requireNonNull(refusals.get(user))))
                        .toList(),
                inForce.values().stream()
                        .filter(older -> !refusals.containsKey(older.userId()))
                        .map(Restriction::id)
                        .toList(),
                strangersAmong(sanctioned),
                sanctioned.stream().filter(Standing::isMember).count());
    }

    /** A platform ban keeps the user's memberships, so that they apply again once it ends. */
    private void expel(
            List<ImposeCommand.Target> targets,
            ScopeRules rules,
            List<Roster.Ban> bans,
            List<SanctionId> leftChannels) {
        if (rules instanceof WorkspaceRules here) {
            targets.forEach(target -> bans.add(
                    new Roster.Ban(here.actor().userId(), here.standingOf(target.userId()), target.sanctionId())));
        } else if (rules instanceof ChannelRules here) {
            targets.stream()
                    .filter(target -> here.standingOf(target.userId()).inChannel())
                    .forEach(target -> leftChannels.add(target.sanctionId()));
            channelRoster.remove(
                    here.actor(),
                    targets.stream().map(ImposeCommand.Target::userId).toList(),
                    ChannelMemberEvent.Cause.BANNED);
        }
    }

    private static List<UserId> strangersAmong(List<Standing> users) {
        return users.stream()
                .filter(user -> !user.everMember())
                .map(Standing::userId)
                .toList();
    }
}
