package dev.gatehouse.kit.idempotency;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Redaction;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Scan;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class IdempotencyData implements FeatureData {
    /* An answer that holds an address is returned, to be compared. Any other that concerns the user is returned as an empty object. */
    private static final String BATCH = """
            SELECT id AS key, CASE WHEN created_at >= ? THEN NULL WHEN user_id = ? OR strpos(result, ?) > 0 THEN '{}'
                                   WHEN strpos(result, '"invited_email"') > 0 THEN result END AS found
            FROM idempotency_key WHERE id > ? ORDER BY id LIMIT\s""" + Sql.BATCH;

    private final Sql sql;
    private final Json json;

    IdempotencyData(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    @Override
    public void declare(DataDeclaration data) {
        // A key outlives its workspace by at most a day, so that a late repeat cannot create the workspace again.
        data.table("idempotency_key", Purge.NEVER, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(this::erase);
    }

    /** Deletes the user's own keys, and those whose answers name them. */
    private void erase(ErasurePass pass) {
        Scan.run(
                sql,
                last -> new Keyset.Query(
                        BATCH, List.of(pass.until(), pass.user(), json.write(pass.user()), last), "id"),
                rows -> sql.update(
                        "DELETE FROM idempotency_key WHERE id = ANY (?)",
                        rows.stream()
                                .filter(row -> concerns(json.read(row.text(), JsonNode.class), pass))
                                .map(Scan.Found::id)
                                .toList()));
    }

    private static boolean concerns(JsonNode answer, ErasurePass pass) {
        return answer.isEmpty()
                || Redaction.invitedAddress(answer).filter(pass::isTheirAddress).isPresent();
    }
}
