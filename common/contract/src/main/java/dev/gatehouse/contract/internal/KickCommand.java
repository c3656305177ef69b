package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;

public record KickCommand(Actor actor, ChannelRef channel, UserId userId) {}
