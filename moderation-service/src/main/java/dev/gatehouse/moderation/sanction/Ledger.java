package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.model.Venue;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The only writer of sanctions. It works in the caller's transaction. */
@Singleton
public class Ledger {
    private final Announcements announcements;
    private final Sql sql;
    private final Clock clock;

    Ledger(Announcements announcements, Sql sql, Clock clock) {
        this.announcements = announcements;
        this.sql = sql;
        this.clock = clock;
    }

    /** The sanctions of one command: they differ only in their ids, users and reasons. */
    void impose(List<Sanction> sanctions, List<SanctionId> replaced) {
        Sanction terms = sanctions.get(0);
        Venue venue = terms.venue();
        List<UserId> users = sanctions.stream().map(Sanction::userId).toList();
        // Any older one that workspace-service did not replace has run out, whether or not the expiry job has seen it.
        Map<Boolean, List<SanctionId>> wasReplaced = sql
                .list("""
                        SELECT id FROM sanction
                        WHERE state = 'ACTIVE' AND scope_id = ? AND user_id = ANY (?) AND scope = ? AND kind = ?
                        ORDER BY id FOR UPDATE
                        """, row -> new SanctionId(row.text("id")), venue.scopeId(), users, venue.scope(), terms.kind())
                .stream()
                .collect(Collectors.partitioningBy(replaced::contains));
        end(Stage.EXPIRED, UserId.SYSTEM, wasReplaced.getOrDefault(false, List.of()), null);
        end(Stage.REPLACED, terms.imposedBy(), wasReplaced.getOrDefault(true, List.of()), null);
        insert(sanctions);
        announcements.announce(Stage.IMPOSED, terms.imposedBy(), sanctions, null);
    }

    /** Unannounced. They differ only in their ids, users and reasons. */
    void insert(List<Sanction> sanctions) {
        Sanction terms = sanctions.get(0);
        Venue venue = terms.venue();
        sql.update(
                """
                INSERT INTO sanction (workspace_id, scope, scope_id, kind, imposed_by, reason_detail, hide_messages,
                                      created_at, expires_at, state, reason, id, user_id)
                SELECT ?, ?, ?, ?, ?, ?, ?, ?, ?::timestamptz, ?, * FROM unnest(?, ?, ?)
                """,
                venue.workspaceId(),
                venue.scope(),
                venue.scopeId(),
                terms.kind(),
                terms.imposedBy(),
                terms.reasonDetail(),
                terms.hideMessages(),
                terms.createdAt(),
                terms.expiresAt(),
                Stage.IMPOSED.state(),
                sanctions.stream().map(Sanction::reason).toList(),
                sanctions.stream().map(Sanction::id).toList(),
                sanctions.stream().map(Sanction::userId).toList());
    }

    /** Ends those that are still active. They must share their kind and event key. */
    void end(Stage stage, UserId actor, List<SanctionId> ids, @Nullable String note) {
        if (!ids.isEmpty()) {
            announcements.announce(stage, actor, markEnded(stage, actor, ids, clock.instant()), note);
        }
    }

    /** Unannounced. Returns those that were still active. */
    List<Sanction> markEnded(Stage stage, UserId actor, List<SanctionId> ids, Instant time) {
        // Locked in id order, since another replica may be ending some of the same.
        return sql.list("""
                UPDATE sanction SET state = ?, ended_at = ?, ended_by = ?
                WHERE id IN (SELECT id FROM sanction WHERE state = 'ACTIVE' AND id = ANY (?) ORDER BY id FOR UPDATE)
                RETURNING *
                """, Sanction::from, stage.state(), time, actor, ids);
    }
}
