package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;

/**
 * Asks whether the actor may take an action in a channel.
 *
 * @param ownerOnly in a channel that has an owner, allows only that owner and platform admins
 * @param lifting checks {@link ChannelAction#LIFT_BAN} instead of {@code action}. The first release does not know that
 *     constant, so it ignores this flag and checks {@code action}
 */
public record ChannelQuestion(
        Actor actor, ChannelRef channel, ChannelAction action, boolean ownerOnly, boolean lifting) {
    public ChannelQuestion(Actor actor, ChannelRef channel, ChannelAction action, boolean ownerOnly) {
        this(actor, channel, action, ownerOnly, false);
    }
}
