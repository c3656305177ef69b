package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Scope;

/**
 * Who imposes or lifts a sanction, and where.
 *
 * @param ownerOnly in a channel that has an owner, allows only that owner and platform admins
 */
public record Moderator(Actor actor, Scope scope, boolean ownerOnly) {}
