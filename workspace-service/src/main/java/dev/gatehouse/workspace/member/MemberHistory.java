package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Records past memberships, demotions and removals, which outlast the member's row. Callers hold the workspace's lock.
 */
@Singleton
public class MemberHistory {
    private static final String NEXT_REVISION = """
            WITH w AS (UPDATE workspace SET rights_revision = rights_revision + 1 WHERE id = ?
                       RETURNING id, rights_revision)
            """;

    private final Sql sql;

    MemberHistory(Sql sql) {
        this.sql = sql;
    }

    /** Returns the limit on each user's role when they rejoin. Users with no history in the workspace are left out. */
    public Map<UserId, RejoinCeiling> ceilings(WorkspaceId workspace, List<UserId> users) {
        return sql
                .list(
                        "SELECT * FROM member_history WHERE workspace_id = ? AND user_id = ANY (?)",
                        row -> Map.entry(
                                row.user("user_id"),
                                new RejoinCeiling(
                                        row.constantOrNull("demoted_to", Role.class),
                                        row.number("demoted_revision"),
                                        row.number("removed_revision"))),
                        workspace,
                        users)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void recordLeft(Standing member) {
        sql.update("""
                INSERT INTO member_history (workspace_id, user_id, was_member) VALUES (?, ?, true)
                ON CONFLICT (workspace_id, user_id) DO UPDATE SET was_member = true
                """, member.workspace(), member.userId());
    }

    void recordDemoted(Standing member, Role role) {
        sql.update(NEXT_REVISION + """
                INSERT INTO member_history (workspace_id, user_id, was_member, demoted_to, demoted_revision)
                SELECT w.id, ?, true, ?, w.rights_revision FROM w
                ON CONFLICT (workspace_id, user_id) DO UPDATE
                SET was_member = true, demoted_to = excluded.demoted_to, demoted_revision = excluded.demoted_revision
                """, member.workspace(), member.userId(), role);
    }

    /** Records a removal or ban. A ban's target may never have been a member. */
    void recordExpelled(WorkspaceId workspace, List<Standing> targets) {
        sql.update(
                NEXT_REVISION + """
                INSERT INTO member_history AS h (workspace_id, user_id, was_member, removed_revision)
                SELECT w.id, t.*, w.rights_revision FROM w, unnest(?, ?::boolean[]) AS t (user_id, was_member)
                ON CONFLICT (workspace_id, user_id) DO UPDATE
                SET was_member = h.was_member OR excluded.was_member, removed_revision = excluded.removed_revision
                """,
                workspace,
                targets.stream().map(Standing::userId).toList(),
                targets.stream().map(Standing::isMember).toList());
    }
}
