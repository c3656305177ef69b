package dev.gatehouse.moderation.sanction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.db.Lookup;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Writes the table {@code sanction}, in the caller's transaction. A list may mix any scopes and kinds. */
@Singleton
class SanctionStore {
    private static final String INSERT = """
            INSERT INTO sanction (state, id, workspace_id, scope, scope_id, kind, user_id, imposed_by, reason, reason_detail,
                                  hide_messages, created_at, expires_at, statement, category, automated, import_id)
            SELECT ?, * FROM unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?::boolean[], ?::timestamptz[], ?::timestamptz[], ?, ?, ?::boolean[], ?)
            """;
    // LOCK_PREDECESSORS and END lock rows in id order, so that two replicas ending the same sanctions cannot deadlock.
    private static final String LOCK_PREDECESSORS = "SELECT id FROM sanction WHERE "
            + Lookup.rows(
                    "sanction",
                    "id",
                    "indexed_by((scope_id, user_id)) AND state = 'ACTIVE'",
                    "scope_id",
                    "user_id",
                    "scope",
                    "kind")
            + " ORDER BY id FOR UPDATE";
    private static final String END = """
            UPDATE sanction SET state = ?, ended_at = ?, ended_by = ?
            WHERE id = ANY (ARRAY (SELECT id FROM sanction WHERE state = 'ACTIVE' AND id = ANY (?) ORDER BY id FOR UPDATE))
            RETURNING *
            """;

    private final Sql sql;

    SanctionStore(Sql sql) {
        this.sql = sql;
    }

    void insert(List<Sanction> sanctions) {
        sql.update(
                INSERT,
                SanctionChange.IMPOSED.state(),
                column(sanctions, Sanction::id),
                column(sanctions, sanction -> sanction.scope().workspaceId()),
                column(sanctions, sanction -> sanction.scope().type()),
                column(sanctions, sanction -> sanction.scope().id()),
                column(sanctions, Sanction::kind),
                column(sanctions, Sanction::userId),
                column(sanctions, Sanction::imposedBy),
                column(sanctions, Sanction::reason),
                column(sanctions, Sanction::reasonDetail),
                column(sanctions, Sanction::hideMessages),
                column(sanctions, Sanction::createdAt),
                column(sanctions, Sanction::expiresAt),
                column(sanctions, sanction -> sanction.grounds().statement()),
                column(sanctions, sanction -> sanction.grounds().category()),
                column(sanctions, sanction -> sanction.grounds().automated()),
                column(sanctions, Sanction::importId));
    }

    /** Locks and returns the sanction, unless it has ended. */
    Optional<Sanction> lockActive(SanctionId id) {
        return sql.first("SELECT * FROM sanction WHERE id = ? AND state = 'ACTIVE' FOR UPDATE", Sanction::from, id);
    }

    /** Waits for any transaction that is ending the sanction, and returns whether it is still active. */
    boolean isActiveOnceUnlocked(SanctionId id) {
        return sql.any("SELECT FROM (SELECT FROM sanction WHERE id = ? AND state = 'ACTIVE' FOR SHARE) held", id);
    }

    void update(Sanction old, Sanction sanction, Instant time) {
        sql.update(
                "UPDATE sanction SET reason = ?, reason_by = ?, hide_messages = ?, expires_at = ?, statement = ?, category = ?, automated = ?,"
                        + " hardened_at = coalesce(?::timestamptz, hardened_at) WHERE id = ?",
                sanction.reason(),
                sanction.reasonBy(),
                sanction.hideMessages(),
                sanction.expiresAt(),
                sanction.grounds().statement(),
                sanction.grounds().category(),
                sanction.grounds().automated(),
                sanction.isHarsherThan(old) ? time : null,
                sanction.id());
    }

    /** Locks and returns the active sanctions that have the same scope, user and kind as one of these. */
    List<SanctionId> lockPredecessors(List<Sanction> sanctions) {
        return sql.list(
                LOCK_PREDECESSORS,
                row -> new SanctionId(row.text("id")),
                column(sanctions, sanction -> sanction.scope().id()),
                column(sanctions, Sanction::userId),
                column(sanctions, sanction -> sanction.scope().type()),
                column(sanctions, Sanction::kind));
    }

    /** Ends the sanctions that are still active, and returns them. The others are left as they are. */
    List<Sanction> markEnded(SanctionChange change, UserId actor, List<SanctionId> ids, Instant time) {
        return ids.isEmpty()
                ? List.of()
                : sql.list(END, row -> Sanction.from(row).withoutOrigin(), change.state(), time, actor, ids);
    }

    void delete(SanctionId id) {
        sql.update("DELETE FROM sanction WHERE id = ?", id);
    }

    /** A platform ban keeps its reason, which is one of five fixed categories. */
    void eraseTexts(ErasurePass pass) {
        sql.updateInBatches(
                "sanction",
                "reason = CASE scope WHEN 'PLATFORM' THEN reason END, reason_detail = NULL, statement = NULL",
                "indexed_by(user_id) AND user_id = ? AND created_at < ?"
                        + " AND (reason_detail IS NOT NULL OR statement IS NOT NULL OR (reason IS NOT NULL AND scope <> 'PLATFORM'))",
                pass.user(),
                pass.until());
    }
}
