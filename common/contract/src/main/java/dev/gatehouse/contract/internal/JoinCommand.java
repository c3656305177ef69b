package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.identity.Actor;

/** Admits a user to a workspace by invite. */
public record JoinCommand(CommandId id, Actor actor, InviteTerms invite) implements Command {}
