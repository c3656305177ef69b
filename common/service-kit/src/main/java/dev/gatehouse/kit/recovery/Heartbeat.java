package dev.gatehouse.kit.recovery;

import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/**
 * Writes the time to the database every minute, so that a restored backup shows its age. Events that have expired from
 * Kafka leave no trace, so only the backup's age can tell {@code reconcile} that some may be missing.
 */
@Singleton
class Heartbeat {
    private final KafkaSettings kafka;
    private final Sql sql;

    Heartbeat(KafkaSettings kafka, Sql sql) {
        this.kafka = kafka;
        this.sql = sql;
    }

    @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void beat() {
        Outages.tolerate("The heartbeat", () -> sql.update("UPDATE heartbeat SET beat_at = now()"));
    }

    void requireWithinRetention() {
        int days = kafka.retentionDays();
        if (days >= 0 && sql.any("SELECT FROM heartbeat WHERE beat_at < now() - make_interval(days => ?)", days)) {
            throw new CannotReconcile(
                    "The backup is older than the " + days
                            + " days for which Kafka keeps events. Restore a newer one, or all three databases to the same point.");
        }
    }
}
