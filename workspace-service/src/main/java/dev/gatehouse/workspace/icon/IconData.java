package dev.gatehouse.workspace.icon;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class IconData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        // An icon's link needs no token, so the icon is deleted at once with its workspace. Events do not contain the
        // image, so it cannot be restored from them.
        data.table("icon", Purge.AT_ONCE, Restore.BACKUP_ONLY).noUserData();
    }
}
