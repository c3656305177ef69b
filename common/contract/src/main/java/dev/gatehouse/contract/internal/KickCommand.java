package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;

/** Kicks a user out of a channel, for the portal API's {@code room:kick}. */
public record KickCommand(Actor actor, ChannelRef channel, UserId userId) {}
