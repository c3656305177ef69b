package dev.gatehouse.kit.idempotency;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.contract.id.UserId;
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
import java.util.regex.Pattern;

@Singleton
class IdempotencyData implements FeatureData {
    /* The user's own answers are returned as an empty object, and those that may concern them as they are. */
    private static final String BATCH = """
            SELECT id AS key, CASE WHEN created_at >= ? OR request_hash = '' THEN NULL WHEN user_id = ? THEN '{}'
                                   WHEN strpos(result, ?) > 0 OR strpos(result, '"invited_email"') > 0 THEN result END AS found
            FROM idempotency_key WHERE id > ? ORDER BY id LIMIT\s""" + Sql.BATCH;
    private static final Pattern FIELD_OF_USERS = Pattern.compile(".*_(ids?|by)|added");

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

    /** Empties the user's own keys, and those whose answers name them. The keys stay taken, or a repeat would write the erased data again. */
    private void erase(ErasurePass pass) {
        Scan.run(
                sql,
                last -> new Keyset.Query(
                        BATCH, List.of(pass.until(), pass.user(), json.write(pass.user()), last), "id"),
                rows -> sql.update(
                        "UPDATE idempotency_key SET request_hash = '', result = '{}', command_id = NULL WHERE id = ANY (?)",
                        rows.stream()
                                .filter(row -> concerns(json.read(row.text(), JsonNode.class), pass))
                                .map(Scan.Found::id)
                                .toList()));
    }

    private static boolean concerns(JsonNode answer, ErasurePass pass) {
        return answer.isEmpty()
                || names(answer, "", pass.user())
                || Redaction.invitedAddress(answer).filter(pass::isTheirAddress).isPresent();
    }

    private static boolean names(JsonNode value, String field, UserId user) {
        if (value.isObject()) {
            return value.propertyStream().anyMatch(inner -> names(inner.getValue(), inner.getKey(), user));
        }
        return value.isArray()
                ? value.valueStream().anyMatch(item -> names(item, field, user))
                : user.value().equals(value.textValue())
                        && FIELD_OF_USERS.matcher(field).matches();
    }
}
