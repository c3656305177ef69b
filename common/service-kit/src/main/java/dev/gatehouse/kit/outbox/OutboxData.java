package dev.gatehouse.kit.outbox;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.function.Consumer;

@Singleton
class OutboxData implements FeatureData {
    private static final String BATCH =
            "SELECT id::text, data FROM outbox WHERE %s AND occurred_at < ? AND id > ('0' || ?)::bigint ORDER BY outbox.id LIMIT "
                    + Sql.BATCH;
    private static final String OF_USER = BATCH.formatted(
            "indexed_by(data) AND topic <> 'WORKSPACES' AND texts_belong_to(topic, data) COLLATE \"C\" = ?");
    private static final String TO_ADDRESS = BATCH.formatted("indexed_by(address_hash) AND address_hash = ?");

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
        redact(OF_USER, pass.user(), pass, "data = ?", event -> {
            Redaction.removeLabel(event, pass.user());
            Redaction.removeTexts(event);
        });
        pass.addressHash()
                .ifPresent(hash ->
                        redact(TO_ADDRESS, hash, pass, "data = ?, address_hash = NULL", Redaction::removeAddress));
    }

    private void redact(String query, Object key, ErasurePass pass, String assignments, Consumer<ObjectNode> change) {
        Scan.run(
                sql,
                "data",
                last -> new Keyset.Query(query, List.of(key, pass.until(), last), "id"),
                rows -> Redaction.altered(rows, json, change)
                        .forEach(row -> sql.update(
                                "UPDATE outbox SET " + assignments + " WHERE id = ?::bigint", row.text(), row.id())));
    }
}
