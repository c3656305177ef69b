package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;

/**
 * Asks whether the actor may act in a channel. {@code ownerOnly} is as in {@link Moderator}.
 *
 * @param lifting asks for {@link ChannelAction#LIFT_BAN} in place of the action. The first release knows only the action
 */
public record ChannelQuestion(
        Actor actor, ChannelRef channel, ChannelAction action, boolean ownerOnly, boolean lifting) {
    public ChannelQuestion(Actor actor, ChannelRef channel, ChannelAction action, boolean ownerOnly) {
        this(actor, channel, action, ownerOnly, false);
    }
}
