package dev.gatehouse.moderation.block;

import dev.gatehouse.contract.event.BlockEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Reads and writes the table {@code block}. */
@Singleton
class BlockStore {
    private final Sql sql;

    BlockStore(Sql sql) {
        this.sql = sql;
    }

    record Block(UserId user, Instant createdAt) {}

    /** Returns false if the block already exists. */
    boolean insert(BlockEvent block, Instant time) {
        return sql.update(
                        "INSERT INTO block VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        block.workspaceId(),
                        block.actorId(),
                        block.userId(),
                        time)
                > 0;
    }

    /** Returns false if there was no such block. */
    boolean delete(BlockEvent block) {
        return sql.update(
                        "DELETE FROM block WHERE workspace_id = ? AND blocker_id = ? AND blocked_id = ?",
                        block.workspaceId(),
                        block.actorId(),
                        block.userId())
                > 0;
    }

    boolean hasMoreThan(int blocks, UserId blocker, WorkspaceId workspace) {
        return sql.hasAtLeast(
                blocks + 1, "SELECT FROM block WHERE workspace_id = ? AND blocker_id = ?", workspace, blocker);
    }

    List<Block> newestFirst(UserId blocker, WorkspaceId workspace) {
        return sql.list(
                "SELECT blocked_id, created_at FROM block WHERE workspace_id = ? AND blocker_id = ? ORDER BY created_at DESC, blocked_id",
                row -> new Block(row.user("blocked_id"), row.time("created_at")),
                workspace,
                blocker);
    }

    record Exported(WorkspaceId workspaceId, UserId blockedId, Instant createdAt) {}

    Page<Exported> export(ExportQuery query) {
        List<Exported> rows = sql.list(
                """
                SELECT * FROM block WHERE indexed_by(blocker_id) AND blocker_id = ? AND (workspace_id, blocked_id) > (?, ?)
                ORDER BY blocker_id, workspace_id, blocked_id LIMIT\s""" + ExportQuery.ROWS,
                row -> new Exported(
                        new WorkspaceId(row.text("workspace_id")), row.user("blocked_id"), row.time("created_at")),
                query.userId(),
                query.afterWorkspace(),
                query.afterInWorkspace());
        return ExportQuery.page(
                rows, block -> block.workspaceId().value() + block.blockedId().value());
    }

    /** Deletes the user's own blocks. It publishes no events, which would only list those blocks once more. */
    void erase(ErasurePass pass) {
        sql.deleteInBatches(
                "block",
                "indexed_by(blocker_id) AND blocker_id = ? AND created_at < ?",
                pass.user(),
                pass.erasure().cutOff());
    }
}
