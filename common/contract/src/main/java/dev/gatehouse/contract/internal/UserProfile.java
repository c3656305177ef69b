package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A user's profile, as workspace-service sends it to the other services.
 *
 * @param member whether the user is now in the workspace that the query named
 */
public record UserProfile(
        UserId userId,
        String displayName,
        @Nullable String email,
        @Nullable String avatarUrl,
        @Nullable Instant signedInAt,
        boolean member) {}
