package dev.gatehouse.contract.identity;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A user as far as rights go: their id and platform roles. Only workspace-service knows whether a token's roles have been
 * revoked, so any other module takes the actor of a {@code Grant} for a decision.
 *
 * @param issuedAt the {@code iat} of the token that gives the roles, if it gives any and has one
 */
public record Actor(
        UserId id,
        boolean platformAdmin,
        boolean platformService,
        @Nullable Instant issuedAt) {
    public Actor(UserId id, boolean platformAdmin, boolean platformService) {
        this(id, platformAdmin, platformService, null);
    }

    public boolean hasPlatformRole() {
        return platformAdmin || platformService;
    }

    /** Without the roles, unless the token was issued after the user's roles were last revoked. */
    public Actor lessRevoked(@Nullable Instant revokedAt) {
        return revokedAt == null || (issuedAt != null && issuedAt.isAfter(revokedAt))
                ? this
                : new Actor(id, false, false);
    }
}
