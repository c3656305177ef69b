package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.db.Turns;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.deletion.DeletionNotices;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Drops a deleted channel's members and bans, and then publishes {@code channel.deleted}. Most channels need one batch,
 * which runs in the transaction that deletes them. A larger channel is finished in the background, where workspaces
 * take turns, and each batch takes its workspace's lock.
 */
@Singleton
public class ChannelDeletions {
    private static final String BANS = "indexed_by(scope_id) AND scope = 'CHANNEL' AND scope_id = ?";
    private static final String IN_TURN = "indexed_by(workspace_id)";
    private static final String OF_WORKSPACE = "FROM channel_deletion WHERE " + IN_TURN + " AND workspace_id = ?";

    private final ChannelRoster roster;
    private final Access access;
    private final Outbox outbox;
    private final Sql sql;
    private final Json json;
    private final DeletionNotices notices;
    private final Turns workspaces;

    ChannelDeletions(ChannelRoster roster, Access access, Outbox outbox, Sql sql, Json json, DeletionNotices notices) {
        this.roster = roster;
        this.access = access;
        this.outbox = outbox;
        this.sql = sql;
        this.json = json;
        this.notices = notices;
        this.workspaces = new Turns(sql, "channel_deletion", "workspace_id", IN_TURN);
    }

    /**
     * Publishes {@code channel.deleted} for the workspace's unfinished deletions. Call it before deleting the
     * workspace, whose purge drops the remaining rows.
     */
    public void publishAll(WorkspaceId workspace) {
        outbox.append(
                EventType.CHANNEL_DELETED,
                workspace,
                sql.list(
                        "DELETE FROM channel_deletion WHERE channel_id = ANY (ARRAY (SELECT channel_id " + OF_WORKSPACE
                                + ")) RETURNING event",
                        this::event,
                        workspace));
    }

    /**
     * Starts a deletion. The caller holds the workspace's lock and has deleted the channel's row, which ends all access
     * to the channel.
     */
    void begin(ChannelEvent deleted) {
        if (!dropBatch(deleted)) {
            sql.update(
                    "INSERT INTO channel_deletion VALUES (?, ?, ?, ?)",
                    deleted.channelId(),
                    deleted.workspaceId(),
                    deleted.externalId(),
                    json.write(deleted));
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void continueDeletions() {
        Outages.tolerate("The deletion of large channels", () -> workspaces.runUntilIdle(this::takeTurn));
    }

    private boolean takeTurn(String workspace) {
        Optional<ChannelEvent> next = sql.first("SELECT event " + OF_WORKSPACE + " LIMIT 1", this::event, workspace);
        next.ifPresent(deleted -> QuarkusTransaction.requiringNew().run(() -> continueDeletion(deleted)));
        return next.isPresent();
    }

    private void continueDeletion(ChannelEvent deleted) {
        String row = "FROM channel_deletion WHERE channel_id = ?";
        // Another replica may have finished the deletion while this one waited for the lock.
        if (!access.tryLock(deleted.workspaceId(), null)
                || (sql.any("SELECT " + row, deleted.channelId()) && dropBatch(deleted))) {
            sql.update("DELETE " + row, deleted.channelId());
        }
    }

    /** Drops one batch of members and bans. If nothing is left, publishes the event and returns true. */
    private boolean dropBatch(ChannelEvent deleted) {
        boolean moreMembers = roster.dropMembers(deleted, Sql.BATCH) == Sql.BATCH;
        sql.deleteBatch("restriction", BANS, deleted.channelId());
        if (moreMembers || sql.any("SELECT FROM restriction WHERE " + BANS + " LIMIT 1", deleted.channelId())) {
            return false;
        }
        outbox.append(EventType.CHANNEL_DELETED, deleted.workspaceId(), deleted);
        notices.post(deleted.channelId());
        return true;
    }

    private ChannelEvent event(Row row) {
        return json.read(row.text("event"), ChannelEvent.class);
    }
}
