package dev.gatehouse.workspace.upgrade;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class UpgradeData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        data.table("older_release", Purge.NEVER, Restore.BACKUP_ONLY).noUserData();
    }
}
