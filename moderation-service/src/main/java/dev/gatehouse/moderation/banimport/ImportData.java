package dev.gatehouse.moderation.banimport;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;

@Singleton
class ImportData implements FeatureData {
    private final Sql sql;

    ImportData(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("ban_import", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)
                .notExported()
                .keptByErasure();
        data.table("ban_import_row", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(pass -> sql.update(
                        "UPDATE ban_import_row SET reason = NULL WHERE user_id = ? AND reason IS NOT NULL",
                        pass.user()));
        // An import may have gone on and been undone since the backup, so it must not start again from there.
        data.beforeRestore(() -> {
            sql.update(
                    "UPDATE ban_import SET status = 'STOPPED', stop_reason = 'restored', finished_at = now() WHERE finished_at IS NULL");
            sql.update("UPDATE ban_import SET command_id = NULL, batch_end = NULL WHERE command_id IS NOT NULL");
            sql.update("DELETE FROM ban_import_row");
        });
    }
}
