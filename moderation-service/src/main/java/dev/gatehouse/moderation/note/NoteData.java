package dev.gatehouse.moderation.note;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class NoteData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        data.table("note", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY);
    }
}
