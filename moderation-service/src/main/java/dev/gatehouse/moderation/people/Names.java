package dev.gatehouse.moderation.people;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.UserProfile;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user profiles for one response. Each name, address and URL is null if the user's profile is unknown or hidden.
 */
public record Names(Map<UserId, UserProfile> profiles) {
    public static final Names NONE = new Names(Map.of());

    public Optional<UserProfile> of(UserId user) {
        return Optional.ofNullable(profiles.get(user));
    }

    public @Nullable String displayName(UserId user) {
        return of(user).map(UserProfile::displayName).orElse(null);
    }

    public @Nullable String email(UserId user) {
        return of(user).map(UserProfile::email).orElse(null);
    }

    public @Nullable String avatarUrl(UserId user) {
        return of(user).map(UserProfile::avatarUrl).orElse(null);
    }

    public boolean isMember(UserId user) {
        return of(user).map(UserProfile::member).orElse(false);
    }
}
