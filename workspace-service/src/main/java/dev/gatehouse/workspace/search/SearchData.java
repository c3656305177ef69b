package dev.gatehouse.workspace.search;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class SearchData implements FeatureData {
    @Override
    public void declare(DataDeclaration data) {
        // Triggers keep these rows in step with the rows that they index, through a purge, a restore and an erasure
        // too.
        for (String table : List.of("search_word", "member_word", "renamed_profile")) {
            data.table(table, Purge.BY_FEATURE, Restore.BACKUP_ONLY)
                    .notExported()
                    .keptByErasure();
        }
    }
}
