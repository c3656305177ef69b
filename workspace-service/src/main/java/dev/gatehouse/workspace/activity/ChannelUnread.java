package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.kit.db.Row;

/** One user's unread messages in one channel, and how many of them mention the user. */
record ChannelUnread(ChannelId channel, long messages, long mentions) {
    static ChannelUnread of(Row row) {
        return new ChannelUnread(new ChannelId(row.text("channel_id")), row.number("unread"), row.number("mentions"));
    }
}
