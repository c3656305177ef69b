package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.command.CommandLog;
import dev.gatehouse.workspace.member.Roster;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Imposes sanctions in several workspaces in one transaction. It takes only the plain case, in which every target is a
 * member below owner and nothing is refused or replaced. It leaves every other command undecided, for its sender to
 * send alone to {@link Restrictions}.
 */
@Singleton
class SharedImpositions {
    private final Access access;
    private final StandingReader standings;
    private final RestrictionStore store;
    private final Roster roster;
    private final CommandLog log;
    private final Sql sql;

    SharedImpositions(
            Access access, StandingReader standings, RestrictionStore store, Roster roster, CommandLog log, Sql sql) {
        this.access = access;
        this.standings = standings;
        this.store = store;
        this.roster = roster;
        this.log = log;
        this.sql = sql;
    }

    /** {@code targets} are in the order of the command's own. */
    private record Plain(ImposeCommand command, Standing moderator, List<Standing> targets) {}

    private record Membership(WorkspaceId workspace, UserId user) {
        static Membership of(Standing user) {
            return new Membership(user.workspace(), user.userId());
        }
    }

    List<Decided> impose(List<ImposeCommand> commands) {
        List<ImposeCommand> inWorkspaces = commands.stream()
                .filter(command -> command.moderator().scope().type() == ScopeType.WORKSPACE)
                .toList();
        return sql.tryShared(() -> {
            Set<WorkspaceId> locked = access.lockAvailable(
                    inWorkspaces.stream().map(SharedImpositions::workspace).collect(Collectors.toSet()));
            List<Plain> plain = plainAmong(inWorkspaces.stream()
                    .filter(command -> locked.contains(workspace(command)))
                    .toList());
            return plain.isEmpty() ? List.of() : apply(plain);
        });
    }

    /** All standings are read before any change, so a command is left out if an earlier one is about to change one of its users. */
    private List<Plain> plainAmong(List<ImposeCommand> commands) {
        Iterator<Optional<Standing>> found = standings
                .inWorkspaces(
                        commands.stream().flatMap(SharedImpositions::questions).toList(), null)
                .iterator();
        Set<Membership> sanctioned = new HashSet<>();
        List<Plain> plain = new ArrayList<>();
        for (ImposeCommand command : commands) {
            Standing moderator = found.next().orElseThrow();
            List<Standing> targets = Stream.generate(() -> found.next().orElseThrow())
                    .limit(command.targets().size())
                    .toList();
            if (AccessPolicy.refusal(moderator, Action.MODERATE).isEmpty()
                    && !sanctioned.contains(Membership.of(moderator))
                    && targets.stream()
                            .allMatch(target -> isPlain(moderator, target, command.kind())
                                    && !sanctioned.contains(Membership.of(target)))) {
                targets.forEach(target -> sanctioned.add(Membership.of(target)));
                plain.add(new Plain(command, moderator, targets));
            }
        }
        return plain;
    }

    private static boolean isPlain(Standing moderator, Standing target, SanctionKind kind) {
        SanctionNotice inForce = switch (kind) {
            case BAN -> target.ban();
            case TIMEOUT -> target.timeout();
        };
        return inForce == null
                && target.isMember()
                && target.role() != Role.OWNER
                && RankRules.refusalToSanction(moderator, target).isEmpty();
    }

    private List<Decided> apply(List<Plain> commands) {
        List<Decided> decided = commands.stream()
                .map(plain -> new Decided(plain.command().id(), Outcome.APPLIED))
                .toList();
        Set<CommandId> fresh = log.recordNew(decided);
        List<Restriction> restrictions = new ArrayList<>();
        List<Roster.Ban> bans = new ArrayList<>();
        for (Plain plain : commands.stream()
                .filter(each -> fresh.contains(each.command().id()))
                .toList()) {
            ImposeCommand command = plain.command();
            for (int i = 0; i < command.targets().size(); i++) {
                ImposeCommand.Target target = command.targets().get(i);
                restrictions.add(command.restrictionOn(target, WorkspaceRules.rankToStore(plain.moderator())));
                if (command.kind().expels()) {
                    bans.add(new Roster.Ban(
                            plain.moderator().userId(), plain.targets().get(i), target.sanctionId()));
                }
            }
        }
        store.put(restrictions);
        if (!bans.isEmpty()) {
            roster.ban(bans);
        }
        return decided.stream().filter(command -> fresh.contains(command.id())).toList();
    }

    /** The moderator first, and then each target. */
    private static Stream<StandingReader.Question> questions(ImposeCommand command) {
        return Stream.concat(
                        Stream.of(Subject.caller(command.moderator().actor())),
                        command.targets().stream().map(target -> Subject.other(target.userId())))
                .map(subject -> new StandingReader.Question(subject, workspace(command)));
    }

    private static WorkspaceId workspace(ImposeCommand command) {
        return requireNonNull(command.moderator().scope().workspaceId());
    }
}
