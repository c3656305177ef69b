package dev.gatehouse.moderation.note;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;

@Singleton
class NoteData implements FeatureData {
    private final Sql sql;

    NoteData(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("note", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(pass -> sql.deleteInBatches(
                        "note", "indexed_by(user_id) AND user_id = ? AND created_at < ?", pass.user(), pass.until()));
    }
}
