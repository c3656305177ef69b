package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;

/**
 * Begins a user's erasure.
 *
 * @param sanctioned whether the user has had a sanction. That makes them known, even if they have never signed in
 */
public record EraseCommand(CommandId id, Actor actor, UserId userId, boolean sanctioned) implements Command {}
