package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.id.UserId;
import org.jspecify.annotations.Nullable;

/** The profile that a back end supplies for a user whom it adds. */
public record ProvidedProfile(
        UserId userId,
        @Nullable String displayName,
        @Nullable String email) {}
