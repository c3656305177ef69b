package dev.gatehouse.workspace.activity;

import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.db.Outages;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.BlockEvent;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.kafka.KafkaSettings;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/** moderation-service's blocks, copied from its events. They change counts, never rights. */
@Singleton
public class BlockCopies {
    private static final String COPY = """
            INSERT INTO block_copy AS b SELECT id, ?, ?, ?, ? FROM workspace WHERE id = ?
            ON CONFLICT (workspace_id, blocker_id, blocked_id)
            DO UPDATE SET blocked = excluded.blocked, sequence = excluded.sequence, applied_at = now()
            WHERE b.sequence < excluded.sequence
            """;

    private final KafkaSettings kafka;
    private final Sql sql;

    BlockCopies(KafkaSettings kafka, Sql sql) {
        this.kafka = kafka;
        this.sql = sql;
    }

    /** False for a repeat. */
    public boolean apply(ReceivedEvent event) {
        BlockEvent block = event.data(BlockEvent.class);
        return sql.update(
                        COPY,
                        block.actorId(),
                        block.userId(),
                        event.type() == EventType.BLOCK_CREATED,
                        event.sequence(),
                        block.workspaceId())
                > 0;
    }

    /** A removed block's row is what tells a repeat, so it outlasts the events on their topic. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void pruneRemoved() {
        if (kafka.retentionDays() >= 0) {
            Outages.tolerate(
                    "The pruning of removed blocks",
                    () -> sql.deleteInBatches(
                            "block_copy",
                            "NOT blocked AND applied_at < now() - make_interval(days => ?)",
                            kafka.retentionDays() + 30));
        }
    }
}
