package dev.gatehouse.kit.outbox;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class OutboxData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        // The relay deletes each row once Kafka has it.
        data.table("outbox", Purge.BY_FEATURE, Restore.BACKUP_ONLY);
        // A counter outlives its workspace, so that no sequence number is used twice. LostEvents advances it after a
        // restore.
        data.table("event_sequence", Purge.NEVER, Restore.BACKUP_ONLY);
    }
}
