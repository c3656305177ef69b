package dev.gatehouse.moderation.banimport;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.banfile.BanList;
import dev.gatehouse.moderation.banfile.BanRow;
import dev.gatehouse.moderation.banfile.Skipped;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes the tables {@code ban_import} and {@code ban_import_row}, in the caller's transaction. */
@Singleton
class ImportStore {
    /* If the background job took a new import's first batch, the request would return before those bans hold. */
    private static final Duration LEFT_TO_ITS_REQUEST = Duration.ofSeconds(5);

    private static final int ROWS_PER_INSERT = 5000;
    private static final String ROWS =
            " FROM ban_import_row WHERE workspace_id = ? AND import_id = ? AND position > ? AND position <= ?";
    private static final String FREE = "SELECT * FROM ban_import WHERE finished_at IS NULL AND command_id IS NULL";

    private final Sql sql;
    private final Json json;
    private final Clock clock;

    ImportStore(Sql sql, Json json, Clock clock) {
        this.sql = sql;
        this.json = json;
        this.clock = clock;
    }

    /** An import with what its job needs. {@code batchEnd} is set while a batch is pending. */
    record Job(
            ImportView view,
            WorkspaceId workspace,
            Actor actor,
            long position,
            @Nullable Long batchEnd) {
        String id() {
            return view.id();
        }

        boolean isRunning() {
            return view.status() == ImportView.Status.RUNNING;
        }
    }

    void insertRows(WorkspaceId workspace, String id, List<BanRow> rows) {
        for (int from = 0; from < rows.size(); from += ROWS_PER_INSERT) {
            List<BanRow> part = rows.subList(from, Math.min(rows.size(), from + ROWS_PER_INSERT));
            sql.update(
                    """
                    INSERT INTO ban_import_row SELECT ?, ?, ? + position, line, user_id, reason, expires_at
                    FROM unnest(?::bigint[], ?, ?, ?::timestamptz[]) WITH ORDINALITY AS r (line, user_id, reason, expires_at, position)
                    """,
                    workspace,
                    id,
                    from,
                    column(part, BanRow::line),
                    column(part, BanRow::userId),
                    column(part, BanRow::reason),
                    column(part, BanRow::expiresAt));
        }
    }

    void insert(WorkspaceId workspace, Actor actor, ImportView view) {
        sql.update(
                """
                INSERT INTO ban_import (id, workspace_id, created_by, actor, status, format, charset, row_count, banned, matched_members, skipped,
                                        position, due_at, created_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0, 0, ?, 0, ?, ?)
                """,
                view.id(),
                workspace,
                actor.id(),
                json.write(actor),
                view.status(),
                view.format(),
                view.charset(),
                view.rows(),
                json.write(view.counts().tally()),
                clock.instant().plus(LEFT_TO_ITS_REQUEST),
                view.createdAt());
    }

    void requireRoom(WorkspaceId workspace, UserId author) {
        String running = "SELECT FROM (SELECT * FROM ban_import WHERE finished_at IS NULL OFFSET 0) running WHERE ";
        if (sql.hasAtLeast(Limits.RUNNING_IMPORTS, running + "workspace_id = ?", workspace)
                || sql.hasAtLeast(Limits.RUNNING_IMPORTS, running + "created_by = ?", author)) {
            throw Reason.QUOTA_EXCEEDED.because("A workspace, and an author, may have at most " + Limits.RUNNING_IMPORTS
                    + " imports running. Wait until one is done.");
        }
    }

    /** Deletes the finished imports that are not among the workspace's newest. Their bans stay, and can still be undone. */
    void forgetOldest(WorkspaceId workspace) {
        List<String> old = new Keyset("ban_import")
                .in("workspace_id", workspace)
                .newestFirst("", Pager.ABOVE_ALL, 2 * Limits.KEPT_IMPORTS)
                .within(
                        "SELECT id FROM (%s OFFSET ?) old WHERE finished_at IS NOT NULL AND command_id IS NULL",
                        Limits.KEPT_IMPORTS)
                .list(sql, row -> row.text("id"));
        sql.update("DELETE FROM ban_import WHERE id = ANY (?)", old);
    }

    Optional<ImportView> find(String id) {
        return sql.first("SELECT * FROM ban_import WHERE id = ?", this::view, id);
    }

    Page<ImportView> page(WorkspaceId workspace, Pager pager) {
        return pager.page(
                new Keyset("ban_import")
                        .in("workspace_id", workspace)
                        .page(pager, Order.NEWEST)
                        .list(sql, this::view),
                ImportView::id);
    }

    /** Locks the running import that has waited longest and has no batch pending. */
    Optional<Job> lockNext() {
        return sql.first(
                FREE + " AND due_at <= ? ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED", this::job, clock.instant());
    }

    Optional<Job> lockIfFree(String id) {
        return sql.first(FREE + " AND id = ? FOR UPDATE SKIP LOCKED", this::job, id);
    }

    Optional<Job> lock(WorkspaceId workspace, String id) {
        return sql.first(
                "SELECT * FROM ban_import WHERE id = ? AND workspace_id = ? FOR UPDATE", this::job, id, workspace);
    }

    Optional<Job> lockByCommand(CommandId command) {
        return sql.first("SELECT * FROM ban_import WHERE command_id = ? FOR UPDATE", this::job, command);
    }

    /** Returns the rows after the import's position, up to {@code end}. */
    List<BanRow> rows(Job job, long end) {
        return sql.list(
                "SELECT *" + ROWS + " ORDER BY position",
                row -> new BanRow(
                        (int) row.number("line"),
                        row.user("user_id"),
                        row.textOrNull("reason"),
                        row.timeOrNull("expires_at")),
                job.workspace(),
                job.id(),
                job.position(),
                end);
    }

    /** Deletes the other rows up to {@code end}, so that they are not counted again when their batch settles. */
    void keepOnly(Job job, long end, List<BanRow> rows) {
        sql.update(
                "DELETE" + ROWS + " AND user_id <> ALL (?)",
                job.workspace(),
                job.id(),
                job.position(),
                end,
                column(rows, BanRow::userId));
    }

    void markPending(Job job, CommandId command, long end) {
        sql.update("UPDATE ban_import SET command_id = ?, batch_end = ? WHERE id = ?", command, end, job.id());
    }

    /** Clears any pending batch, and sends the import to the back of the queue. */
    void requeue(Job job, Duration pause) {
        sql.update(
                "UPDATE ban_import SET command_id = NULL, batch_end = NULL, due_at = ? WHERE id = ?",
                clock.instant().plus(pause),
                job.id());
    }

    void saveCounts(Job job, Progress.Counts counts) {
        sql.update(
                "UPDATE ban_import SET banned = ?, matched_members = ?, skipped = ? WHERE id = ?",
                counts.banned(),
                counts.matchedMembers(),
                json.write(counts.tally()),
                job.id());
    }

    /** Drops the rows up to {@code end}, and marks the import as done if it is running and has no more. */
    void advance(Job job, long end) {
        sql.update("DELETE" + ROWS, job.workspace(), job.id(), job.position(), end);
        sql.update("UPDATE ban_import SET position = ? WHERE id = ?", end, job.id());
        if (job.isRunning() && !sql.any("SELECT" + ROWS + " LIMIT 1", job.workspace(), job.id(), end, Long.MAX_VALUE)) {
            sql.update(
                    "UPDATE ban_import SET status = 'DONE', finished_at = ? WHERE id = ?", clock.instant(), job.id());
        }
    }

    /** Stops a running import. A batch that is pending keeps its rows, to be counted when it settles. */
    void stop(Job job, String why, long keepUpTo) {
        sql.update(
                "UPDATE ban_import SET status = 'STOPPED', stop_reason = ?, finished_at = ? WHERE id = ? AND finished_at IS NULL",
                why,
                clock.instant(),
                job.id());
        sql.update("DELETE" + ROWS, job.workspace(), job.id(), keepUpTo, Long.MAX_VALUE);
    }

    void markUndone(String id) {
        sql.update("UPDATE ban_import SET undone_at = ? WHERE id = ? AND undone_at IS NULL", clock.instant(), id);
    }

    private Job job(Row row) {
        return new Job(
                view(row),
                new WorkspaceId(row.text("workspace_id")),
                json.read(row.text("actor"), Actor.class),
                row.number("position"),
                row.numberOrNull("batch_end"));
    }

    private ImportView view(Row row) {
        Skipped.Tally tally = json.read(row.text("skipped"), Skipped.Tally.class);
        return new ImportView(
                row.text("id"),
                row.constant("status", ImportView.Status.class),
                null,
                row.textOrNull("stop_reason"),
                row.constant("format", BanList.Format.class),
                row.textOrNull("charset"),
                row.number("row_count"),
                row.number("banned"),
                row.number("matched_members"),
                tally.skipped(),
                tally.problems(),
                null,
                null,
                row.user("created_by"),
                row.time("created_at"),
                row.timeOrNull("finished_at"),
                row.timeOrNull("undone_at"));
    }
}
