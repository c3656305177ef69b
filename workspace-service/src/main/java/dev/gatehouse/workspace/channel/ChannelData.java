package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Redoes the changes to channels and their members that a restored database has lost. */
@Singleton
class ChannelData implements FeatureData {
    private static final String PUT = """
            INSERT INTO channel (id, workspace_id, name, type, is_default, external_id, owner_id, created_at, updated_at)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (id) DO UPDATE SET (name, type, is_default, external_id, owner_id, updated_at) =
                (excluded.name, excluded.type, excluded.is_default, excluded.external_id, excluded.owner_id, excluded.updated_at)
            """;

    private static final String OF_USER = """
            SELECT c.*, i.created_at AS joined_at
            FROM (SELECT workspace_id FROM member WHERE user_id = ? AND workspace_id >= ? ORDER BY user_id, workspace_id OFFSET 0) m,
                LATERAL (SELECT * FROM channel_member WHERE indexed_by(workspace_id) AND workspace_id = m.workspace_id AND user_id = ? OFFSET 0) i,
                LATERAL (SELECT * FROM channel WHERE id = i.channel_id OFFSET 0) c
            WHERE (m.workspace_id, i.channel_id) > (?, ?) ORDER BY m.workspace_id, i.channel_id LIMIT\s""" + ExportQuery.ROWS;

    private final ChannelRoster roster;
    private final Sql sql;

    ChannelData(ChannelRoster roster, Sql sql) {
        this.roster = roster;
        this.sql = sql;
    }

    record Joined(
            ChannelId channelId,
            WorkspaceId workspaceId,
            String name,
            ChannelType type,
            boolean owner,
            Instant joinedAt) {}

    @Override
    public void declare(DataDeclaration data) {
        // Channels are purged at once, so that other channels can reuse their external ids.
        data.table("channel", Purge.AT_ONCE, Restore.FROM_EVENTS)
                .exportedElsewhere()
                .keptByErasure();
        data.table("channel_member", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.DELETED)
                .exportedAs("channels", this::export)
                .keptByErasure();
        // ChannelDeletions deletes these rows, and publishes their events, just before the workspace is deleted.
        data.table("channel_deletion", Purge.BY_FEATURE, Restore.FROM_EVENTS, ChannelRows.DELETED)
                .notExported()
                .keptByErasure();
        data.redo(EventType.CHANNEL_CREATED, ChannelEvent.class, this::put);
        data.redo(EventType.CHANNEL_UPDATED, ChannelEvent.class, this::put);
        data.redo(EventType.CHANNEL_DELETED, ChannelEvent.class, (channel, lost) -> delete(channel.channelId()));
        data.redo(
                EventType.CHANNEL_MEMBER_JOINED,
                ChannelMemberEvent.class,
                (joined, lost) -> roster.insertRows(List.of(joined)));
        data.redo(EventType.CHANNEL_MEMBER_REMOVED, ChannelMemberEvent.class, (gone, lost) -> removeMember(gone));
        // A kick only removes a listener from a Socket.IO room, and changes no membership.
        data.nothingToRedo(EventType.CHANNEL_KICKED);
    }

    private Page<Joined> export(ExportQuery query) {
        UserId user = query.userId();
        List<Joined> rows = sql.list(
                OF_USER,
                row -> new Joined(
                        new ChannelId(row.text("id")),
                        new WorkspaceId(row.text("workspace_id")),
                        row.text("name"),
                        row.constant("type", ChannelType.class),
                        user.value().equals(row.textOrNull("owner_id")),
                        row.time("joined_at")),
                user,
                query.afterWorkspace(),
                user,
                query.afterWorkspace(),
                query.afterInWorkspace());
        return ExportQuery.page(
                rows,
                joined -> joined.workspaceId().value() + joined.channelId().value());
    }

    private void put(ChannelEvent channel, ReceivedEvent lost) {
        sql.update(
                PUT,
                channel.channelId(),
                channel.workspaceId(),
                channel.name(),
                channel.type(),
                channel.isDefault(),
                channel.externalId(),
                channel.ownerId(),
                lost.time(),
                lost.time());
    }

    private void delete(ChannelId channel) {
        sql.update("DELETE FROM channel_member WHERE channel_id = ?", channel);
        sql.update(
                "DELETE FROM restriction WHERE indexed_by(scope_id) AND scope = 'CHANNEL' AND scope_id = ?", channel);
        sql.update("DELETE FROM channel_deletion WHERE channel_id = ?", channel);
        sql.update("DELETE FROM channel WHERE id = ?", channel);
    }

    private void removeMember(ChannelMemberEvent gone) {
        sql.update("DELETE FROM channel_member WHERE channel_id = ? AND user_id = ?", gone.channelId(), gone.userId());
        sql.update("UPDATE channel SET owner_id = NULL WHERE id = ? AND owner_id = ?", gone.channelId(), gone.userId());
    }
}
