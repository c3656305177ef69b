package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;

/**
 * Asks whether the actor may take an action in a channel.
 *
 * @param ownerOnly in a channel that has an owner, allows only that owner and platform admins
 */
public record ChannelQuestion(Actor actor, ChannelRef channel, ChannelAction action, boolean ownerOnly) {}
