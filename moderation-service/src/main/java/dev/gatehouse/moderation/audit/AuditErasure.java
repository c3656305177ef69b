package dev.gatehouse.moderation.audit;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.Redaction;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Scan;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes an erased user's texts out of the log's entries. A trigger lets this class, and no other, remove fields from their metadata. */
@Singleton
class AuditErasure {
    private static final String COLUMNS = "SELECT id AS key, metadata AS found FROM (%s) entries";
    private static final String ADDRESSED = """
            SELECT id AS key, metadata AS found FROM audit_entry
            WHERE target_type = 'INVITE' AND strpos(metadata, '"invited_email"') > 0 AND id > ? AND id < ? ORDER BY id LIMIT\s""" + Sql.BATCH;
    /* An entry stops matching once its label is gone, so each batch starts from the beginning. */
    private static final String LABELLED = """
            SELECT id AS key, metadata AS found FROM audit_entry
            WHERE target_type = 'INVITE' AND strpos(metadata, '"label":') > 0 AND id || '' < ?
              AND coalesce(metadata::jsonb ->> 'first_created_by', metadata::jsonb ->> 'created_by') = ? LIMIT\s""" + Sql.BATCH;

    private final Sql sql;
    private final Json json;

    AuditErasure(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    void erase(ErasurePass pass) {
        Scan.run(
                sql,
                last -> new Keyset("audit_entry")
                        .in("target_id", pass.user())
                        .oldestFirst(last, pass.belowId(), Sql.BATCH)
                        .within(COLUMNS),
                rows -> save(Redaction.altered(rows, json, Redaction::removeTexts)));
        Scan.run(
                sql,
                last -> new Keyset.Query(LABELLED, List.of(pass.belowId(), pass.user()), ""),
                rows -> save(Redaction.altered(rows, json, metadata -> Redaction.removeLabel(metadata, pass.user()))));
        if (pass.erasure().addressHash() != null) {
            Scan.run(
                    sql,
                    last -> new Keyset.Query(ADDRESSED, List.of(last, pass.belowId()), "id"),
                    rows -> save(Redaction.altered(rows, json, metadata -> Redaction.removeAddress(metadata, pass))));
        }
    }

    private void save(List<Scan.Found> entries) {
        if (!entries.isEmpty()) {
            QuarkusTransaction.joiningExisting().run(() -> {
                sql.any("SELECT set_config('gatehouse.erasing', 'on', true)");
                sql.update(
                        "UPDATE audit_entry SET metadata = (SELECT jsonb_object(?::text[], ?::text[])) ->> id WHERE id = ANY (?)",
                        column(entries, Scan.Found::id),
                        column(entries, Scan.Found::text),
                        column(entries, Scan.Found::id));
            });
        }
    }
}
