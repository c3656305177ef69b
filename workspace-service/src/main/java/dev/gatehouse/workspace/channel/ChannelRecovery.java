package dev.gatehouse.workspace.channel;

import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.ChannelEvent;
import dev.gatehouse.common.event.ChannelMemberEvent;
import jakarta.inject.Singleton;
import java.util.List;

/** Redoes the changes to channels and their members that a restored database has lost. */
@Singleton
public class ChannelRecovery {
    private static final String PUT = """
            INSERT INTO channel (id, workspace_id, name, type, is_default, external_id, owner_id, created_at, updated_at)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (id) DO UPDATE SET (name, type, is_default, external_id, owner_id, updated_at) =
                (excluded.name, excluded.type, excluded.is_default, excluded.external_id, excluded.owner_id, excluded.updated_at)
            """;

    private final ChannelRoster roster;
    private final Sql sql;

    ChannelRecovery(ChannelRoster roster, Sql sql) {
        this.roster = roster;
        this.sql = sql;
    }

    public void redo(ReceivedEvent lost) {
        switch (lost.type()) {
            case CHANNEL_CREATED, CHANNEL_UPDATED -> {
                ChannelEvent channel = lost.data(ChannelEvent.class);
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
            case CHANNEL_DELETED -> {
                ChannelEvent channel = lost.data(ChannelEvent.class);
                sql.update("DELETE FROM channel_member WHERE channel_id = ?", channel.channelId());
                sql.update("DELETE FROM restriction WHERE scope = 'CHANNEL' AND scope_id = ?", channel.channelId());
                sql.update("DELETE FROM channel_deletion WHERE channel_id = ?", channel.channelId());
                sql.update("DELETE FROM channel WHERE id = ?", channel.channelId());
            }
            case CHANNEL_MEMBER_JOINED -> {
                ChannelMemberEvent joined = lost.data(ChannelMemberEvent.class);
                roster.insertRows(joined.workspaceId(), List.of(joined));
            }
            case CHANNEL_MEMBER_REMOVED -> {
                ChannelMemberEvent gone = lost.data(ChannelMemberEvent.class);
                sql.update(
                        "DELETE FROM channel_member WHERE channel_id = ? AND user_id = ?",
                        gone.channelId(),
                        gone.userId());
                sql.update(
                        "UPDATE channel SET owner_id = NULL WHERE id = ? AND owner_id = ?",
                        gone.channelId(),
                        gone.userId());
            }
            default -> {
                // A kick changes no membership.
            }
        }
    }
}
