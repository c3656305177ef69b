package dev.gatehouse.workspace.activity;

import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Deletes messages and early read marks that are older than the retention period. */
@Singleton
class ActivityPruning {
    private final ActivitySettings settings;
    private final Sql sql;
    private final Clock clock;

    ActivityPruning(ActivitySettings settings, Sql sql, Clock clock) {
        this.settings = settings;
        this.sql = sql;
        this.clock = clock;
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        Instant oldest = clock.instant().minus(Duration.ofDays(settings.retentionDays()));
        Outages.tolerate("The pruning of activity", () -> {
            // Summaries go first, so that none counts a message that is gone.
            sql.deleteInBatches("message_summary", "oldest_at < ?", oldest);
            sql.deleteInBatches("message", "created_at < ?", oldest);
            sql.deleteInBatches("early_mark", "created_at < ?", oldest);
        });
    }
}
