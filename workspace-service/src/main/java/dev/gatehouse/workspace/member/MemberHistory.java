package dev.gatehouse.workspace.member;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Records past memberships, demotions and removals, which outlast the member's row. Callers hold the workspace's lock.
 */
@Singleton
public class MemberHistory {
    private static final String NEXT_REVISION = """
            WITH w AS (UPDATE workspace SET rights_revision = rights_revision + 1 WHERE id = ANY (?) RETURNING id, rights_revision)
            """;

    private final Sql sql;

    MemberHistory(Sql sql) {
        this.sql = sql;
    }

    /** Returns the limit on each user's role when they rejoin their workspace, in the order given. */
    public List<RejoinCeiling> ceilings(List<Standing> users) {
        return sql.list(
                """
    SELECT h.demoted_to, coalesce(h.demoted_revision, 0) AS demoted_revision, coalesce(h.removed_revision, 0) AS removed_revision
    FROM unnest(?, ?) WITH ORDINALITY AS u (workspace_id, user_id, position)
    LEFT JOIN LATERAL (SELECT * FROM member_history
                           WHERE workspace_id = u.workspace_id AND user_id = u.user_id OFFSET 0) h ON true
    ORDER BY u.position
    """,
                row -> new RejoinCeiling(
                        row.constantOrNull("demoted_to", Role.class),
                        row.number("demoted_revision"),
                        row.number("removed_revision")),
                column(users, Standing::workspace),
                column(users, Standing::userId));
    }

    void recordLeft(List<MemberRemoved> members) {
        sql.update("""
                INSERT INTO member_history (workspace_id, user_id, was_member) SELECT *, true FROM unnest(?, ?)
                ON CONFLICT (workspace_id, user_id) DO UPDATE SET was_member = true
                """, column(members, MemberRemoved::workspaceId), column(members, MemberRemoved::userId));
    }

    void recordDemoted(Standing member, Role role) {
        sql.update(NEXT_REVISION + """
                INSERT INTO member_history (workspace_id, user_id, was_member, demoted_to, demoted_revision)
                SELECT w.id, ?, true, ?, w.rights_revision FROM w
                ON CONFLICT (workspace_id, user_id) DO UPDATE
                SET was_member = true, demoted_to = excluded.demoted_to, demoted_revision = excluded.demoted_revision
                """, List.of(member.workspace()), member.userId(), role);
    }

    /** Records removals or bans. A ban's target may never have been a member. */
    void recordExpelled(List<Standing> targets) {
        sql.update(
                NEXT_REVISION + """
    INSERT INTO member_history AS h (workspace_id, user_id, was_member, removed_revision)
    SELECT t.*, w.rights_revision FROM unnest(?, ?, ?::boolean[]) AS t (workspace_id, user_id, was_member)
    JOIN w ON w.id = t.workspace_id
    ON CONFLICT (workspace_id, user_id) DO UPDATE
    SET was_member = h.was_member OR excluded.was_member, removed_revision = excluded.removed_revision
    """,
                targets.stream().map(Standing::workspace).distinct().toList(),
                column(targets, Standing::workspace),
                column(targets, Standing::userId),
                column(targets, Standing::isMember));
    }
}
