package dev.gatehouse.kit.purge;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.data.DataCatalog;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/**
 * Removes a deleted workspace's rows from the tables declared as {@link Purge#AT_ONCE} or {@link Purge#IN_BACKGROUND}.
 */
@Singleton
public class WorkspacePurge {
    // A second pass runs after this delay, because a request in flight during the deletion may write a row after the
    // first.
    private static final Duration LAST_PASS_DELAY = Duration.ofMinutes(10);

    private final Sql sql;
    private final DataCatalog catalog;
    private final Clock clock;

    WorkspacePurge(Sql sql, DataCatalog catalog, Clock clock) {
        this.sql = sql;
        this.catalog = catalog;
        this.clock = clock;
    }

    /** Deletes the {@link Purge#AT_ONCE} rows and schedules the rest. This method is idempotent. */
    public void begin(WorkspaceId workspace) {
        for (String table : catalog.tablesPurged(Purge.AT_ONCE)) {
            sql.update("DELETE FROM " + table + " WHERE workspace_id = ? AND indexed_by(workspace_id)", workspace);
        }
        sql.update(
                "INSERT INTO workspace_purge (workspace_id, due_at) VALUES (?, ?) ON CONFLICT DO NOTHING",
                workspace,
                clock.instant());
    }

    /** Purges a deleted workspace again, for rows that an earlier pass has kept. */
    public void repeat(WorkspaceId workspace) {
        sql.update("""
                INSERT INTO workspace_purge (workspace_id, due_at) VALUES (?, ?)
                ON CONFLICT (workspace_id) DO UPDATE SET due_at = excluded.due_at, last_pass = false
                """, workspace, clock.instant());
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void purgeDue() {
        Outages.tolerate("The purge of deleted workspaces", () -> {
            while (QuarkusTransaction.requiringNew().call(this::purgeBatch)) {
                // Repeat until nothing is due.
            }
        });
    }

    private boolean purgeBatch() {
        Optional<Due> due = sql.first(
                "SELECT workspace_id, last_pass FROM workspace_purge WHERE indexed_by(due_at) AND due_at <= ? ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED",
                row -> new Due(row.text("workspace_id"), row.flag("last_pass")),
                clock.instant());
        due.ifPresent(this::purgeBatch);
        return due.isPresent();
    }

    private void purgeBatch(Due due) {
        for (String table : catalog.tablesPurged(Purge.IN_BACKGROUND)) {
            String delete = "DELETE FROM " + table + " WHERE ctid = ANY (ARRAY (SELECT ctid FROM " + table
                    + " WHERE workspace_id = ? AND indexed_by(workspace_id)" + catalog.unlessKeptInPurge(table)
                    + " LIMIT " + Sql.BATCH + "))";
            if (sql.update(delete, due.workspace()) == Sql.BATCH) {
                // The workspace goes to the back of the queue.
                sql.update(
                        "UPDATE workspace_purge SET due_at = ? WHERE workspace_id = ?",
                        clock.instant(),
                        due.workspace());
                return;
            }
        }
        if (due.lastPass()) {
            sql.update("DELETE FROM workspace_purge WHERE workspace_id = ?", due.workspace());
        } else {
            sql.update(
                    "UPDATE workspace_purge SET last_pass = true, due_at = ? WHERE workspace_id = ?",
                    clock.instant().plus(LAST_PASS_DELAY),
                    due.workspace());
        }
    }

    private record Due(String workspace, boolean lastPass) {}
}
