package dev.gatehouse.workspace.raid;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class RaidData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        // A closed invite is also revoked, so losing its row admits nobody.
        data.table("closed_invite", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY).noUserData();
        // A trigger copies its rows from former_member, so they come back with those.
        data.table("former_invite_use", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)
                .notExported()
                .keptByErasure();
        data.table("recent_join", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY).noUserData();
    }
}
