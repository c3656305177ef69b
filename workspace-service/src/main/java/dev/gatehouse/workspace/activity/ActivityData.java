package dev.gatehouse.workspace.activity;

import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.recovery.Differences;
import jakarta.inject.Singleton;

@Singleton
class ActivityData implements FeatureData {
    private final BlockCopies blocks;
    private final Differences differences;

    ActivityData(BlockCopies blocks, Differences differences) {
        this.blocks = blocks;
        this.differences = differences;
    }

    @Override
    public void declare(DataDeclaration data) {
        // Gatehouse publishes no events for activity, so a restore loses what was reported since the backup.
        data.table("message", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY, ChannelRows.KEPT)
                .notExported()
                .keptByErasure();
        data.table("message_summary", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY, ChannelRows.KEPT)
                .notExported()
                .keptByErasure();
        data.table("early_mark", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY, ChannelRows.KEPT)
                .notExported()
                .keptByErasure();
        data.table("block_copy", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .notExported()
                .erasedBy(blocks::erase);
        data.follow(BlockCopies.BLOCKED_AFTER.keySet(), events -> events.forEach(this::copyBlock));
    }

    private void copyBlock(ReceivedEvent event) {
        if (blocks.apply(event)) {
            differences.note("Missed " + event.type().cloudEventType(), event.id());
        }
    }
}
