package dev.gatehouse.kit.outbox;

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
class OutboxData implements FeatureData {
    private static final String BATCH = """
            SELECT id::text AS key, CASE WHEN occurred_at < ? AND (strpos(data, ?) > 0 OR strpos(data, '"invited_email"') > 0) THEN data END AS found
            FROM outbox WHERE id > ('0' || ?)::bigint ORDER BY id LIMIT\s""" + Sql.BATCH;

    private final Sql sql;
    private final Json json;

    OutboxData(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    @Override
    public void declare(DataDeclaration data) {
        // The relay deletes each row once Kafka has it.
        data.table("outbox", Purge.BY_FEATURE, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(this::redact);
        // A counter outlives its workspace, so that no sequence number is used twice. LostEvents advances it after a
        // restore.
        data.table("event_sequence", Purge.NEVER, Restore.BACKUP_ONLY)
                .notExported()
                .keptByErasure();
    }

    /** Events that wait for Kafka lose their texts. They are not deleted, because consumers count on a sequence without gaps. */
    private void redact(ErasurePass pass) {
        Scan.run(
                sql,
                last -> new Keyset.Query(BATCH, List.of(pass.until(), json.write(pass.user()), last), "id"),
                rows -> Redaction.altered(rows, json, event -> {
                            Redaction.removeAddress(event, pass);
                            Redaction.removeLabel(event, pass.user());
                            if (pass.user().value().equals(event.path("user_id").textValue())) {
                                Redaction.removeTexts(event);
                            }
                        })
                        .forEach(row ->
                                sql.update("UPDATE outbox SET data = ? WHERE id = ?::bigint", row.text(), row.id())));
    }
}
