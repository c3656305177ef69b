package dev.gatehouse.workspace.member;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Writes the table {@code former_member}, which keeps how each person appeared when their membership ended. */
@Singleton
class FormerMembers {
    private static final String RECORD = """
            INSERT INTO former_member (workspace_id, user_id, id, role, invite_id, display_name_override, created_at, left_at,
                                       display_name, email, picture, search_keys)
            SELECT m.workspace_id, m.user_id, m.id, m.role, m.invite_id, m.display_name_override, m.created_at, ?,
                   p.display_name, p.email, p.picture,
                   concat(p.search_keys, m.search_keys)
            FROM unnest(?, ?) AS u (workspace_id, user_id),
                LATERAL (SELECT * FROM member WHERE workspace_id = u.workspace_id AND user_id = u.user_id OFFSET 0) m,
                LATERAL (SELECT * FROM profile WHERE user_id = u.user_id OFFSET 0) p
            ON CONFLICT (workspace_id, user_id) DO UPDATE
            SET (id, role, invite_id, display_name_override, created_at, left_at, display_name, email, picture, search_keys) =
                (excluded.id, excluded.role, excluded.invite_id, excluded.display_name_override, excluded.created_at,
                 excluded.left_at, excluded.display_name, excluded.email, excluded.picture, excluded.search_keys)
            """;

    private final Sql sql;

    FormerMembers(Sql sql) {
        this.sql = sql;
    }

    /** Call this while the members' rows still exist. */
    void record(List<MemberRemoved> removals, Instant time) {
        sql.update(RECORD, time, column(removals, MemberRemoved::workspaceId), column(removals, MemberRemoved::userId));
    }
}
