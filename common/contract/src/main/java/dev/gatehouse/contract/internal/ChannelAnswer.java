package dev.gatehouse.contract.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.model.Scope;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The channel in which an action was allowed.
 *
 * @param administers whether the actor ranks as an admin or higher. The first release does not send it
 */
public record ChannelAnswer(
        @JsonProperty("venue") Scope scope,
        Instant createdAt,
        @Nullable Boolean administers) {}
