package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.identity.Actor;

public record JoinCommand(CommandId id, Actor actor, InviteTerms invite) {}
