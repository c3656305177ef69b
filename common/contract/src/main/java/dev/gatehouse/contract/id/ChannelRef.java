package dev.gatehouse.contract.id;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.text.Text;

/** A channel's id or its {@code external_id}. Callers may name a channel by either. */
public record ChannelRef(String value) implements TypedId {
    public static ChannelRef of(ChannelId id) {
        return new ChannelRef(id.value());
    }

    /** Reads a path segment. */
    public static ChannelRef fromString(String text) {
        if (!Text.storablePart(text).equals(text)) {
            throw ApiException.channelNotFound();
        }
        return new ChannelRef(text);
    }
}
