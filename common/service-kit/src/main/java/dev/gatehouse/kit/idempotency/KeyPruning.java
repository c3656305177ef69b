package dev.gatehouse.kit.idempotency;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/**
 * Deletes keys after a day. A caller without a platform role also loses their oldest keys beyond a budget. Refusing them instead
 * would stop a moderator in the middle of a raid, because the SDKs always send a key.
 */
@Singleton
class KeyPruning {
    private static final Duration KEPT = Duration.ofHours(24);
    private static final long BUDGET_BYTES = 64 << 20;
    private static final int MIN_ROW_BYTES = 1024;
    /* Adding up a caller's rows is costly, so a replica does it only after it has stored this much for them. */
    private static final long TRIM_AFTER_BYTES = 1 << 20;
    private static final String OVER_BUDGET = """
            indexed_by(user_id) AND user_id = ? AND command_id IS NULL AND created_at <= (
                SELECT created_at FROM (
                    SELECT created_at, sum(greatest(octet_length(result), %d)) OVER (ORDER BY created_at DESC) AS bytes
                    FROM idempotency_key WHERE indexed_by(user_id) AND user_id = ?) newest_first
                WHERE bytes > %d LIMIT 1)
            """.formatted(MIN_ROW_BYTES, BUDGET_BYTES);

    private final Cache<UserId, Long> storedSinceTrim =
            Caffeine.newBuilder().maximumSize(10_000).build();
    private final Sql sql;
    private final Clock clock;

    KeyPruning(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    void noteStored(Actor caller, String result) {
        if (!caller.hasPlatformRole()) {
            storedSinceTrim.asMap().merge(caller.id(), (long) Math.max(result.length(), MIN_ROW_BYTES), Long::sum);
        }
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        Outages.tolerate("The pruning of idempotency keys", () -> {
            sql.deleteInBatches(
                    "idempotency_key", "created_at < ?", clock.instant().minus(KEPT));
            storedSinceTrim.asMap().forEach((caller, bytes) -> {
                if (bytes >= TRIM_AFTER_BYTES) {
                    storedSinceTrim.invalidate(caller);
                    sql.deleteInBatches("idempotency_key", OVER_BUDGET, caller, caller);
                }
            });
        });
    }
}
