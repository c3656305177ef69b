package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.workspace.access.RestrictionSql;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** The two tables that list people, each with the query that adds names and sanctions to some of its rows. */
enum MemberSource {
    /** Members, and those whom a ban has removed, for as long as that ban lasts. */
    MEMBERS("member", """
            SELECT m.id, m.workspace_id, m.user_id, m.role, m.display_name_override, m.invite_id, m.created_at, m.updated_at,
                   CASE WHEN m.ban_id IS NOT NULL THEN m.updated_at END AS left_at, m.ban_id IS NULL AS present,
                   p.display_name, p.email, p.email_verified, p.picture, concat(m.search_keys, p.search_keys) AS keys, r.*
            FROM (%%s) m
            CROSS JOIN LATERAL (
                SELECT display_name, email, picture, search_keys,
                       email = (SELECT verified_email FROM profile WHERE user_id = m.user_id) AS email_verified
                FROM former_member
                WHERE m.ban_id IS NOT NULL AND workspace_id = m.workspace_id AND user_id = m.user_id AND id = m.id
                UNION ALL SELECT display_name, email, picture, search_keys, email = verified_email FROM profile WHERE user_id = m.user_id
                LIMIT 1) p
            CROSS JOIN LATERAL (%s) r
            WHERE m.ban_id IS NULL OR m.ban_id = r.ban_id
            """.formatted(sanctionsOf("m"))),
    FORMER("former_member", """
            SELECT f.id, f.workspace_id, f.user_id, f.role, f.display_name_override, f.invite_id, f.created_at,
                   coalesce(f.left_at, f.created_at) AS updated_at, f.left_at, false AS present,
                   f.email = (SELECT verified_email FROM profile WHERE user_id = f.user_id) AS email_verified,
                   f.display_name, f.email, f.picture, f.search_keys AS keys, r.*
            FROM (%%s) f CROSS JOIN LATERAL (%s) r
            WHERE (SELECT ban_id IS NULL FROM member WHERE workspace_id = f.workspace_id AND user_id = f.user_id) IS NOT TRUE
            """.formatted(sanctionsOf("f")));

    private final String table;
    private final String details;

    MemberSource(String table, String details) {
        this.table = table;
        this.details = """
                SELECT *, CASE WHEN is_banned THEN 'BANNED' WHEN NOT present THEN 'FORMER'
                               WHEN timed_out_until IS NOT NULL THEN 'TIMED_OUT' ELSE 'ACTIVE' END AS status
                FROM (%s) people
                """.formatted(details);
    }

    String table() {
        return table;
    }

    /** Selects the rows of these users, as {@code m}. OFFSET 0 forces a lookup for each, where the planner could scan the workspace. */
    Keyset.Query among(WorkspaceId workspace, Set<String> users) {
        return new Keyset.Query(
                "SELECT m.* FROM unnest(?) AS u (id), LATERAL (SELECT * FROM %s WHERE user_id = u.id AND workspace_id = ? OFFSET 0) m"
                        .formatted(table),
                List.of(users, workspace),
                "");
    }

    /** Gives each row the columns that {@link MemberView} reads, and {@code keys} to search in. */
    Keyset.Query withDetails(Keyset.Query rows, Instant now) {
        return rows.within(details, now);
    }

    private static String sanctionsOf(String person) {
        return """
                SELECT bool_or(kind = 'BAN') AS is_banned, max(sanction_id) FILTER (WHERE kind = 'BAN' AND scope_id <> '') AS ban_id,
                       max(until) FILTER (WHERE kind = 'TIMEOUT') AS timed_out_until
                FROM (SELECT * FROM restriction WHERE user_id = %1$s.user_id AND scope_id = %1$s.workspace_id
                      UNION ALL SELECT * FROM restriction WHERE user_id = %1$s.user_id AND scope_id = '') r
                WHERE %2$s
                """.formatted(person, RestrictionSql.inForce("?"));
    }
}
