package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.event.BlockEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Map;

/** Keeps a copy of moderation-service's blocks, built from its events. The copy affects unread counts and who may be added to a channel. */
@Singleton
class BlockCopies {
    /** The events that are copied, and whether the user is blocked after each. */
    static final Map<EventType, Boolean> BLOCKED_AFTER =
            Map.of(EventType.BLOCK_CREATED, true, EventType.BLOCK_REMOVED, false);

    private static final String COPY = """
            INSERT INTO block_copy AS b SELECT id, ?, ?, ?, ? FROM workspace WHERE id = ?
                AND NOT EXISTS (SELECT FROM erased_user WHERE user_id = ? AND erased_at > ?)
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

    /** Applies a block event. Returns false if nothing changed, as for a repeated event. */
    boolean apply(ReceivedEvent event) {
        Boolean blocked = BLOCKED_AFTER.get(event.type());
        if (blocked == null) {
            return false;
        }
        BlockEvent block = event.data(BlockEvent.class);
        return sql.update(
                        COPY,
                        block.actorId(),
                        block.userId(),
                        blocked,
                        event.sequence(),
                        block.workspaceId(),
                        block.actorId(),
                        event.time().minus(Erasure.GRACE))
                > 0;
    }

    /** Deletes the user's own blocks, as far as moderation-service does. A late event of one is passed over above. */
    void erase(ErasurePass pass) {
        sql.deleteInBatches(
                "block_copy",
                "indexed_by(blocker_id) AND blocker_id = ? AND applied_at < ?",
                pass.user(),
                pass.erasure().cutOff());
    }

    /**
     * Deletes the tombstones of removed blocks. A tombstone is needed to detect a repeated event, so it is kept for
     * longer than Kafka keeps the events.
     */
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
