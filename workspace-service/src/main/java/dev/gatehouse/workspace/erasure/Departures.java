package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.lifecycle.Workspaces;
import dev.gatehouse.workspace.member.Roster;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ends all of an erased user's memberships, and deletes the workspaces that have nobody else. */
@Singleton
class Departures {
    private static final String MEMBERSHIPS = "SELECT workspace_id FROM member m WHERE user_id = ? AND ban_id IS NULL";

    private final StandingReader standings;
    private final Roster roster;
    private final Workspaces workspaces;
    private final Sql sql;

    Departures(StandingReader standings, Roster roster, Workspaces workspaces, Sql sql) {
        this.standings = standings;
        this.roster = roster;
        this.workspaces = workspaces;
        this.sql = sql;
    }

    /** {@code alone} and {@code needed} are among {@code all}. In the latter, the user is the last owner and others remain. */
    record Plan(List<Standing> all, List<Standing> alone, List<Standing> needed) {}

    /** Locks the workspaces of the user's memberships that meet the condition, in the order of their ids. */
    List<WorkspaceId> lock(UserId user, Conditions which) {
        return sql.list(
                "SELECT id FROM workspace WHERE id = ANY (ARRAY (" + MEMBERSHIPS + " AND " + which.sql()
                        + ")) ORDER BY id FOR NO KEY UPDATE",
                row -> new WorkspaceId(row.text("id")),
                Stream.concat(Stream.of(user), Stream.of(which.parameters())).toArray());
    }

    Plan plan(UserId user, List<WorkspaceId> locked) {
        List<Standing> all = standings
                .inWorkspaces(
                        locked.stream()
                                .map(id -> new StandingReader.Question(Subject.other(user), id))
                                .toList(),
                        null)
                .stream()
                .flatMap(Optional::stream)
                .filter(Standing::isMember)
                .toList();
        Map<Boolean, List<Standing>> hasOthers = all.stream()
                .filter(member -> roster.lastOwnerAmong(List.of(member)).isPresent())
                .collect(Collectors.partitioningBy(owner -> sql.any(
                        "SELECT FROM member WHERE indexed_by(workspace_id) AND workspace_id = ? AND user_id <> ? AND ban_id IS NULL LIMIT 1",
                        owner.workspace(),
                        user)));
        return new Plan(all, hasOthers.getOrDefault(false, List.of()), hasOthers.getOrDefault(true, List.of()));
    }

    /** Ends every membership but those that a workspace needs. */
    void carryOut(UserId actor, Plan plan) {
        List<Standing> leaving = plan.all().stream()
                .filter(member -> !plan.needed().contains(member))
                .toList();
        if (!leaving.isEmpty()) {
            roster.leaveAll(leaving);
        }
        plan.alone().forEach(owner -> workspaces.deleteEmpty(actor, owner.workspace()));
    }
}
