package dev.gatehouse.workspace.search;

import static dev.gatehouse.kit.db.Sql.column;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.db.Indexes;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Builds the search keys of the workspaces, nicknames and former members that have none. Profiles have a job of their own. */
@Singleton
class KeyBackfill {
    private final Indexes indexes;
    private final Sql sql;

    KeyBackfill(Indexes indexes, Sql sql) {
        this.indexes = indexes;
        this.sql = sql;
    }

    private record Keyed(String place, String keys) {}

    @Scheduled(every = Backfill.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void fill() {
        if (indexes.areBuilt()) {
            Backfill.takeTurn(
                    "The indexing of workspaces' names",
                    () -> fill("workspace", "name", "true", row -> SearchKeys.of(null, row.text("name"))));
            Backfill.takeTurn(
                    "The indexing of nicknames",
                    () -> fill(
                            "member",
                            "display_name_override",
                            "display_name_override IS NOT NULL",
                            row -> SearchKeys.of(null, row.text("display_name_override"))));
            Backfill.takeTurn("The indexing of former members", this::fillFormerMembers);
        }
    }

    /** Their names may have been copied from profiles that the first release wrote, so they are made showable too. */
    private boolean fillFormerMembers() {
        return fill(
                "former_member", "workspace_id, user_id, email, display_name, display_name_override", "true", row -> {
                    String name = requireNonNullElse(Text.showablePart(row.text("display_name")), row.text("user_id"));
                    if (!name.equals(row.text("display_name"))) {
                        // This moves the row, so its keys are left for the next batch.
                        sql.update(
                                "UPDATE former_member SET display_name = ? WHERE workspace_id = ? AND user_id = ?",
                                name,
                                row.text("workspace_id"),
                                row.text("user_id"));
                    }
                    return SearchKeys.of(
                            row.textOrNull("email"),
                            name,
                            requireNonNullElse(row.textOrNull("display_name_override"), ""));
                });
    }

    private boolean fill(String table, String columns, String condition, Function<Row, String> keys) {
        List<Keyed> rows = sql.list(
                "SELECT ctid::text AS place, %s FROM %s WHERE search_keys IS NULL AND %s ORDER BY id LIMIT %d FOR NO KEY UPDATE SKIP LOCKED"
                        .formatted(columns, table, condition, Backfill.BATCH),
                row -> new Keyed(row.text("place"), keys.apply(row)));
        if (!rows.isEmpty()) {
            sql.update(
                    "UPDATE %s SET search_keys = (SELECT jsonb_object(?::text[], ?::text[])) ->> ctid::text WHERE ctid = ANY (?::tid[])"
                            .formatted(table),
                    column(rows, Keyed::place),
                    column(rows, Keyed::keys),
                    column(rows, Keyed::place));
        }
        return rows.size() == Backfill.BATCH;
    }
}
