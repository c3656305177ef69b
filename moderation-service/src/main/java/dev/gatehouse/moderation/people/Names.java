package dev.gatehouse.moderation.people;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.UserProfile;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The profiles for one response. Each getter is null for a user who has none to show. */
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
