package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether the actor may take an action in a channel.
 *
 * @param ownerOnly in a channel that has an owner, allows only that owner and platform admins
 * @param newerAction an action to check instead of {@code action}. Pods of the first release could not read it in
 *     {@code action}. They ignore this field, so {@code action} must be the nearest action that they know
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
