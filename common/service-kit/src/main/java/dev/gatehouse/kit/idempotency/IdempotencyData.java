package dev.gatehouse.kit.idempotency;

import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;

@Singleton
class IdempotencyData implements FeatureData {
    private static final String EMPTIED =
            "request_hash = '', result = '{}', command_id = NULL, named = NULL, address_hash = NULL";

    private final Sql sql;

    IdempotencyData(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void declare(DataDeclaration data) {
        // A key outlives its workspace by at most a day, so that a late repeat cannot create the workspace again.
        data.table("idempotency_key", Purge.NEVER, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(this::erase);
    }

    /** Empties the user's own keys, and those whose answers name them. The keys stay taken, or a repeat would write the erased data again. */
    private void erase(ErasurePass pass) {
        empty(
                "indexed_by(user_id) AND user_id = ? AND created_at < ? AND request_hash <> ''",
                pass.user(),
                pass.until());
        empty("id = ANY (ARRAY (SELECT keys_naming(?, ?)))", pass.user(), pass.until());
        pass.addressHash()
                .ifPresent(hash ->
                        empty("indexed_by(address_hash) AND address_hash = ? AND created_at < ?", hash, pass.until()));
    }

    private void empty(String condition, Object... parameters) {
        sql.updateInBatches("idempotency_key", EMPTIED, condition, parameters);
    }
}
