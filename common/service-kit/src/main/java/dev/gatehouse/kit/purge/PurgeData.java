package dev.gatehouse.kit.purge;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class PurgeData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        data.table("workspace_purge", Purge.BY_FEATURE, Restore.BACKUP_ONLY).noUserData();
    }
}
