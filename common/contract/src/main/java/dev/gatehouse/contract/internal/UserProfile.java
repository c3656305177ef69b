package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code member} says whether they are in the workspace that was asked about now. The first release does not send it. */
public record UserProfile(
        UserId userId,
        String displayName,
        @Nullable String email,
        @Nullable String avatarUrl,
        @Nullable Instant signedInAt,
        @Nullable Boolean member) {}
