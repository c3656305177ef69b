package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Scope;
import java.time.Instant;

/**
 * workspace-service's answer to a {@link ChannelQuestion} when the action is allowed.
 *
 * @param administers whether the actor ranks as an admin or higher
 * @param actor the actor without any revoked roles
 */
public record ChannelAnswer(Scope scope, Instant createdAt, boolean administers, Actor actor) {}
