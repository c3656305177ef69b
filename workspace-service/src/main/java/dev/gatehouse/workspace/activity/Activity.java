package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.UserId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that happened in a channel. */
sealed interface Activity {
    ChannelRef channel();

    record Posted(ChannelRef channel, OpaqueId message, UserId author, List<UserId> mentions, boolean mentionEveryone)
            implements Activity {}

    record Deleted(ChannelRef channel, OpaqueId message) implements Activity {}

    /** A read mark. A null message marks everything so far as read. */
    record Read(ChannelRef channel, @Nullable OpaqueId message, UserId reader) implements Activity {}
}
