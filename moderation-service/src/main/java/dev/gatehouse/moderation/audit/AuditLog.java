package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.util.List;

/** Writes audit entries idempotently: an entry whose id already exists is skipped. */
@Singleton
public class AuditLog {
    private final Sql sql;
    private final Json json;

    AuditLog(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    /** Writes an entry for each of the other services' events that is audited. Returns the ids of the new entries. */
    public List<String> appendFor(List<ReceivedEvent> events) {
        return append(events.stream()
                .flatMap(event -> AuditedEvents.entryFor(event).stream())
                .toList());
    }

    /** Writes the entries in one statement. Returns the ids of the new entries. */
    public List<String> append(List<NewAuditEntry> entries) {
        if (entries.isEmpty()) {
            return List.of();
        }
        return sql.list(
                """
                INSERT INTO audit_entry (id, workspace_id, actor_id, action, target_type, target_id, metadata, created_at)
                SELECT * FROM unnest(?, ?, ?, ?, ?, ?, ?, ?::timestamptz[])
                ON CONFLICT DO NOTHING RETURNING id
                """,
                row -> row.text("id"),
                entries.stream().map(NewAuditEntry::id).toList(),
                entries.stream().map(NewAuditEntry::workspace).toList(),
                entries.stream().map(NewAuditEntry::actor).toList(),
                entries.stream().map(NewAuditEntry::action).toList(),
                entries.stream().map(entry -> entry.action().targetType()).toList(),
                entries.stream().map(NewAuditEntry::target).toList(),
                entries.stream().map(entry -> json.write(entry.metadata())).toList(),
                entries.stream().map(entry -> Ulids.timeOf(entry.id())).toList());
    }
}
