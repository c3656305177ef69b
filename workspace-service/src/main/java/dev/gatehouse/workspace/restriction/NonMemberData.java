package dev.gatehouse.workspace.restriction;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class NonMemberData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        data.table("non_member_release", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)
                .noUserData();
        // Deleting a workspace renews nobody's allowance, because the workspace's audit log stays.
        data.table("non_member_allowance", Purge.NEVER, Restore.BACKUP_ONLY)
                .notExported()
                .keptByErasure();
    }
}
