package dev.gatehouse.workspace.command;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class CommandData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        // CommandLog prunes the outcomes once their senders have settled them.
        data.table("command_outcome", Purge.BY_FEATURE, Restore.BACKUP_ONLY)
                .notExported()
                .keptByErasure();
        data.table("command_watermark", Purge.NEVER, Restore.BACKUP_ONLY).noUserData();
    }
}
