package dev.gatehouse.workspace.admission;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.command.CommandLog;
import dev.gatehouse.workspace.member.MemberHistory;
import dev.gatehouse.workspace.member.RejoinCeiling;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.raid.JoinGuard;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Admits users to several workspaces in one transaction. It takes only the plain case, in which someone new becomes a
 * member below owner. It leaves every other join undecided, for its sender to send alone to {@link InviteAdmission}.
 */
@Singleton
class SharedJoins {
    private final Access access;
    private final StandingReader standings;
    private final MemberHistory history;
    private final Roster roster;
    private final CommandLog commands;
    private final Json json;
    private final Sql sql;
    private final JoinGuard guard;

    SharedJoins(
            Access access,
            StandingReader standings,
            MemberHistory history,
            Roster roster,
            CommandLog commands,
            Json json,
            Sql sql,
            JoinGuard guard) {
        this.access = access;
        this.standings = standings;
        this.history = history;
        this.roster = roster;
        this.commands = commands;
        this.json = json;
        this.sql = sql;
        this.guard = guard;
    }

    private record Plain(JoinCommand command, StandingReader.StandingWithWorkspace user) {}

    private record Membership(WorkspaceId workspace, UserId user) {}

    List<Decided> join(List<JoinCommand> joins) {
        return sql.tryShared(() -> {
            Set<WorkspaceId> locked = access.lockAvailable(
                    joins.stream().map(join -> join.invite().workspaceId()).collect(Collectors.toSet()));
            List<Plain> plain = plainAmong(joins.stream()
                    .filter(join -> locked.contains(join.invite().workspaceId()))
                    .toList());
            return plain.isEmpty() ? List.of() : admit(plain);
        });
    }

    private List<Plain> plainAmong(List<JoinCommand> joins) {
        Iterator<Optional<StandingReader.StandingWithWorkspace>> found = standings
                .withWorkspaces(joins.stream()
                        .flatMap(join -> Stream.of(
                                        Subject.caller(join.actor()),
                                        Subject.other(join.invite().createdBy()))
                                .map(subject -> new StandingReader.Question(
                                        subject, join.invite().workspaceId())))
                        .toList())
                .iterator();
        Iterator<JoinGuard.Gate> gates =
                guard.gates(joins.stream().map(JoinCommand::invite).toList()).iterator();
        Set<Membership> taken = new HashSet<>();
        List<Plain> plain = new ArrayList<>();
        for (JoinCommand join : joins) {
            StandingReader.StandingWithWorkspace user = found.next().orElseThrow();
            Standing inviter = found.next().orElseThrow().standing();
            if (gates.next().isWideOpen()
                    && join.invite().role() != Role.OWNER
                    && !user.standing().isMember()
                    && AccessPolicy.ban(user.standing()).isEmpty()
                    && InviteAdmission.refusalOfInviter(inviter, join.invite()).isEmpty()
                    && taken.add(new Membership(
                            join.invite().workspaceId(), join.actor().id()))) {
                plain.add(new Plain(join, user));
            }
        }
        return plain;
    }

    private List<Decided> admit(List<Plain> joins) {
        Iterator<RejoinCeiling> ceilings = history.ceilings(
                        joins.stream().map(join -> join.user().standing()).toList())
                .iterator();
        Map<JoinCommand, Decided> decided = new LinkedHashMap<>();
        for (Plain join : joins) {
            InviteTerms invite = join.command().invite();
            RejoinCeiling ceiling = ceilings.next();
            if (ceiling.supersedes(invite)) {
                continue;
            }
            Role role = ceiling.limit(invite.role(), invite.rightsRevision());
            decided.put(
                    join.command(),
                    new Decided(
                            join.command().id(),
                            Outcome.joined(Outcome.Status.APPLIED, join.user().view(role, json))));
        }
        Set<CommandId> fresh = commands.recordNew(List.copyOf(decided.values()));
        decided.keySet().removeIf(join -> !fresh.contains(join.id()));
        roster.admit(decided.entrySet().stream()
                .map(join ->
                        InviteAdmission.joined(join.getKey(), join.getValue().outcome()))
                .toList());
        return List.copyOf(decided.values());
    }
}
