package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.db.Turns;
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

    private static final String TEMPORARY = "indexed_by(expires_at) AND state = 'ACTIVE' AND expires_at IS NOT NULL";
    private static final String TURN = "expiry_turn(expires_at, workspace_id) COLLATE \"C\"";
    private static final String DUE_IN_TURN =
            DUE + " AND indexed_by(expires_at) AND " + TURN + " = ? ORDER BY expires_at LIMIT 500";

    private final SanctionSettlement settlement;
    private final Sql sql;
    private final Clock clock;
    private final Turns workspaces;

    Expiry(SanctionSettlement settlement, Sql sql, Clock clock) {
        this.settlement = settlement;
        this.sql = sql;
        this.clock = clock;
        // "~" sorts after every workspace's id.
        this.workspaces =
                new Turns(sql, "sanction", TURN, TEMPORARY + " AND " + TURN + " < expiry_turn(?, '~')", clock::instant);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void expireDue() {
        Outages.tolerate("The expiry of sanctions", () -> workspaces.runUntilIdle(this::expireBatch));
    }

    // Each event key gets its own transaction. A transaction that locked several keys' sequence counters could deadlock
    // with another replica's.
    private boolean expireBatch(String turn) {
        Map<TypedId, List<SanctionId>> due = sql.list(DUE_IN_TURN, Sanction::from, clock.instant(), turn).stream()
                .collect(Collectors.groupingBy(
                        Sanction::eventKey, Collectors.mapping(Sanction::id, Collectors.toList())));
        boolean any = false;
        for (List<SanctionId> ids : due.values()) {
            any |= QuarkusTransaction.requiringNew().call(() -> expire(ids));
        }
        return any;
    }

    /**
     * Returns whether any expired. The sanctions are read again under their locks, because an update may have been reserved or
     * settled meanwhile. One that is locked waits for a later turn, so that it holds up no other workspace.
     */
    private boolean expire(List<SanctionId> ids) {
        List<String> locked = sql.list(
                "SELECT id FROM sanction WHERE id = ANY (?) FOR UPDATE SKIP LOCKED", row -> row.text("id"), ids);
        List<SanctionId> stillDue =
                sql.list(DUE + " AND id = ANY (?)", row -> new SanctionId(row.text("id")), clock.instant(), locked);
        settlement.recordEnded(SanctionChange.EXPIRED, UserId.SYSTEM, stillDue, null);
        return !stillDue.isEmpty();
    }
}
