package dev.gatehouse.contract.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Scope;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * workspace-service's answer to a {@link ChannelQuestion} when the action is allowed.
 *
 * @param administers whether the actor ranks as an admin or higher. The first release does not send this field
 */
public record ChannelAnswer(
        @JsonProperty("venue") Scope scope,
        Instant createdAt,
        @Nullable Boolean administers,
        @Nullable Actor actor) {
    /** Returns the caller without any revoked roles. The first release sends no actor, and revokes no roles. */
    public Actor actorOr(Actor ofToken) {
        return requireNonNullElse(actor, ofToken);
    }
}
