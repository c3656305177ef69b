package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Records the expiry of sanctions, with its audit entry and event. Enforcement ends on time without this job. */
@Singleton
class Expiry {
    // Skips a sanction whose target has a pending command, because that command may have lifted it before it expired.
    private static final String DUE = """
            SELECT * FROM sanction s
            WHERE state = 'ACTIVE' AND expires_at <= ? AND NOT EXISTS (
                SELECT FROM pending_command p
                WHERE (p.scope_id, p.user_id, p.scope, p.kind) = (s.scope_id, s.user_id, s.scope, s.kind) OFFSET 0)
            """;

    private final SanctionSettlement settlement;
    private final Sql sql;
    private final Clock clock;

    Expiry(SanctionSettlement settlement, Sql sql, Clock clock) {
        this.settlement = settlement;
        this.sql = sql;
        this.clock = clock;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void expireDue() {
        Outages.tolerate("The expiry of sanctions", () -> {
            while (expireBatch()) {
                // Each iteration expires one batch.
            }
        });
    }

    // Each event key gets its own transaction. A transaction that locked several keys' sequence counters could deadlock
    // with another replica's.
    private boolean expireBatch() {
        Map<TypedId, List<SanctionId>> due = sql
                .list(
                        DUE + " AND indexed_by(expires_at) ORDER BY expires_at LIMIT 1000",
                        Sanction::from,
                        clock.instant())
                .stream()
                .collect(Collectors.groupingBy(
                        Sanction::eventKey, Collectors.mapping(Sanction::id, Collectors.toList())));
        for (List<SanctionId> ids : due.values()) {
            QuarkusTransaction.requiringNew().run(() -> expire(ids));
        }
        return !due.isEmpty();
    }

    /** The sanctions are read again under their locks, because an update may have been reserved or settled meanwhile. */
    private void expire(List<SanctionId> ids) {
        sql.list("SELECT id FROM sanction WHERE id = ANY (?) ORDER BY id FOR UPDATE", row -> row.text("id"), ids);
        List<SanctionId> stillDue =
                sql.list(DUE + " AND id = ANY (?)", row -> new SanctionId(row.text("id")), clock.instant(), ids);
        settlement.recordEnded(SanctionChange.EXPIRED, UserId.SYSTEM, stillDue, null);
    }
}
