package dev.gatehouse.moderation.audit;

import static dev.gatehouse.kit.db.Sql.column;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.Redaction;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Scan;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;

/** Takes an erased user's texts out of the log's entries. A trigger lets this class, and no other, remove fields from their metadata. */
@Singleton
class AuditErasure {
    private static final String LABELLED_BY = """
            indexed_by(metadata) AND target_type = 'INVITE' AND strpos(metadata, '"label"') > 0
            AND coalesce(metadata::jsonb ->> 'first_created_by', metadata::jsonb ->> 'created_by') COLLATE "C" = ?
            """;
    /* An address's hash goes with the address. */
    private static final String SAVE = """
            UPDATE audit_entry SET (metadata, address_hash) = (
                SELECT erased, CASE WHEN strpos(erased, '"invited_email"') > 0 THEN address_hash END
                FROM (SELECT (SELECT jsonb_object(?::text[], ?::text[])) ->> id AS erased) entry)
            WHERE id = ANY (?)
            """;

    private final Sql sql;
    private final Json json;

    AuditErasure(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    void erase(ErasurePass pass) {
        redact(new Keyset("audit_entry").in("target_id", pass.user()), pass, Redaction::removeTexts);
        redact(
                new Keyset("audit_entry").where(LABELLED_BY, pass.user()),
                pass,
                metadata -> Redaction.removeLabel(metadata, pass.user()));
        pass.addressHash()
                .ifPresent(hash ->
                        redact(new Keyset("audit_entry").in("address_hash", hash), pass, Redaction::removeAddress));
    }

    private void redact(Keyset entries, ErasurePass pass, Consumer<ObjectNode> change) {
        Scan.run(
                sql,
                "metadata",
                last -> entries.oldestFirst(last, pass.belowId(), Sql.BATCH),
                rows -> save(Redaction.altered(rows, json, change)));
    }

    private void save(List<Scan.Found> entries) {
        if (!entries.isEmpty()) {
            QuarkusTransaction.joiningExisting().run(() -> {
                sql.any("SELECT set_config('gatehouse.erasing', 'on', true)");
                sql.update(
                        SAVE,
                        column(entries, Scan.Found::id),
                        column(entries, Scan.Found::text),
                        column(entries, Scan.Found::id));
            });
        }
    }
}
