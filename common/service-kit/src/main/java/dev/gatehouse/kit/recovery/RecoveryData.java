package dev.gatehouse.kit.recovery;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class RecoveryData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        data.table("heartbeat", Purge.NEVER, Restore.BACKUP_ONLY).noUserData();
        data.table("topic_id", Purge.NEVER, Restore.BACKUP_ONLY).noUserData();
    }
}
