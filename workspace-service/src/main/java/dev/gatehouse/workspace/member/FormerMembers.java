package dev.gatehouse.workspace.member;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.search.Backfill;
import dev.gatehouse.workspace.upgrade.Upgrade;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Writes the table {@code former_member}, which keeps how each person appeared when their membership ended. */
@Singleton
class FormerMembers {
    private static final String INSERT = """
            INSERT INTO former_member (workspace_id, user_id, id, role, invite_id, display_name_override, created_at, left_at,
                                       display_name, email, picture, search_keys)
            """;
    private static final String RECORD = INSERT + """
            SELECT m.workspace_id, m.user_id, m.id, m.role, m.invite_id, m.display_name_override, m.created_at, ?,
                   p.display_name, p.email, p.picture,
                   p.search_keys || CASE WHEN m.display_name_override IS NULL THEN '' ELSE m.search_keys END
            FROM unnest(?, ?) AS u (workspace_id, user_id),
                LATERAL (SELECT * FROM member WHERE workspace_id = u.workspace_id AND user_id = u.user_id OFFSET 0) m,
                LATERAL (SELECT * FROM profile WHERE user_id = u.user_id OFFSET 0) p
            ON CONFLICT (workspace_id, user_id) DO UPDATE
            SET (id, role, invite_id, display_name_override, created_at, left_at, display_name, email, picture, search_keys) =
                (excluded.id, excluded.role, excluded.invite_id, excluded.display_name_override, excluded.created_at,
                 excluded.left_at, excluded.display_name, excluded.email, excluded.picture, excluded.search_keys)
            """;
    // Of a membership that a ban did not end, the first release kept only that there was one. The workspace's creation
    // stands in for its start. A ULID is ten characters of time and sixteen others, and hex digits are among them.
    private static final String BACKFILL = """
            WITH batch AS (SELECT * FROM member_history WHERE (workspace_id, user_id) > (?, ?) ORDER BY workspace_id, user_id LIMIT %d),
            added AS (%s
                SELECT h.workspace_id, h.user_id, coalesce(m.id, left(w.id, 10) || upper(left(md5(h.user_id), 16))),
                       coalesce(m.role, h.demoted_to, 'MEMBER'), m.invite_id, m.display_name_override,
                       coalesce(m.created_at, w.created_at), m.updated_at, p.display_name, p.email, p.picture, NULL
                FROM batch h
                CROSS JOIN LATERAL (SELECT * FROM workspace WHERE id = h.workspace_id OFFSET 0) w
                CROSS JOIN LATERAL (SELECT * FROM profile WHERE user_id = h.user_id OFFSET 0) p
                LEFT JOIN LATERAL (SELECT * FROM member WHERE workspace_id = h.workspace_id AND user_id = h.user_id OFFSET 0) m ON true
                WHERE h.was_member AND (m.id IS NULL OR m.ban_id IS NOT NULL)
                ON CONFLICT DO NOTHING)
            UPDATE former_member_backfill SET last_workspace = h.workspace_id, last_user = h.user_id
            FROM (SELECT * FROM batch ORDER BY workspace_id DESC, user_id DESC LIMIT 1) h
            """.formatted(Backfill.BATCH, INSERT);

    private final Upgrade upgrade;
    private final Sql sql;

    FormerMembers(Upgrade upgrade, Sql sql) {
        this.upgrade = upgrade;
        this.sql = sql;
    }

    private record Position(String workspace, String user) {}

    /** Call this while the members' rows still exist. */
    void record(List<MemberRemoved> removals, Instant time) {
        sql.update(RECORD, time, column(removals, MemberRemoved::workspaceId), column(removals, MemberRemoved::userId));
    }

    /** Adds those who left under the first release. It makes one pass, once that release's pods have stopped. */
    @Scheduled(every = Backfill.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void backfill() {
        Backfill.takeTurn(
                "The search for former members",
                () -> sql.first(
                                "SELECT * FROM former_member_backfill FOR UPDATE SKIP LOCKED",
                                row -> new Position(row.text("last_workspace"), row.text("last_user")))
                        .filter(position -> !upgrade.status().inProgress())
                        .map(this::backfillAfter)
                        .orElse(false));
    }

    private boolean backfillAfter(Position position) {
        boolean more = sql.update(BACKFILL, position.workspace(), position.user()) > 0;
        if (!more) {
            sql.update("DELETE FROM former_member_backfill");
        }
        return more;
    }
}
