package dev.gatehouse.common.internal;

import dev.gatehouse.common.model.Venue;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The channel in which an action was allowed.
 *
 * @param administers whether the actor ranks as an admin or higher. The first release does not send it
 */
public record ChannelGrant(
        Venue venue, Instant createdAt, @Nullable Boolean administers) {}
