package dev.gatehouse.contract.identity;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The user who sent a request, as their verified token describes them. A claim that the token lacks is null. */
public record Caller(
        Actor actor,
        @Nullable String name,
        @Nullable String username,
        @Nullable String email,
        boolean emailVerified,
        @Nullable String picture,
        Instant signedInAt,
        Instant expiresAt) {

    public UserId id() {
        return actor.id();
    }
}
