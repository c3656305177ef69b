package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether the actor may act in a channel. {@code ownerOnly} is as in {@link Moderator}.
 *
 * @param newerAction asked in place of {@code action}. The first release does not know it, and answers for {@code action}
 */
public record ChannelQuestion(
        Actor actor,
        ChannelRef channel,
        ChannelAction action,
        boolean ownerOnly,
        @Nullable ChannelAction newerAction) {
    public ChannelQuestion(Actor actor, ChannelRef channel, ChannelAction action, boolean ownerOnly) {
        this(actor, channel, action, ownerOnly, null);
    }
}
