package dev.gatehouse.moderation.audit;

import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.Ulids;
import dev.gatehouse.common.json.Json;
import jakarta.inject.Singleton;
import java.util.List;

/** Writes entries. One whose id is already there is passed over. */
@Singleton
public class AuditLog {
    private final Sql sql;
    private final Json json;

    AuditLog(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    /** One statement, however many deeds. Returns the ids of the entries that are new. */
    public List<String> append(List<Deed> deeds) {
        if (deeds.isEmpty()) {
            return List.of();
        }
        return sql.list(
                """
                INSERT INTO audit_entry (id, workspace_id, actor_id, action, target_type, target_id, metadata, created_at)
                SELECT * FROM unnest(?, ?, ?, ?, ?, ?, ?, ?::timestamptz[])
                ON CONFLICT DO NOTHING RETURNING id
                """,
                row -> row.text("id"),
                deeds.stream().map(Deed::id).toList(),
                deeds.stream().map(Deed::workspace).toList(),
                deeds.stream().map(Deed::actor).toList(),
                deeds.stream().map(Deed::action).toList(),
                deeds.stream().map(deed -> deed.action().targetType()).toList(),
                deeds.stream().map(Deed::target).toList(),
                deeds.stream().map(deed -> json.write(deed.metadata())).toList(),
                deeds.stream().map(deed -> Ulids.timeOf(deed.id())).toList());
    }
}
