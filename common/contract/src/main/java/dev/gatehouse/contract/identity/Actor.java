package dev.gatehouse.contract.identity;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A user's id and platform roles, as access checks need them. Only workspace-service knows whether a token's roles have
 * been revoked, so other modules must base their decisions on {@code AccessAnswer.actor}.
 *
 * @param issuedAt the token's {@code iat}, or null if it has none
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

    /** Returns this actor without platform roles if they were revoked, unless the token was issued after that. */
    public Actor withoutRevokedRoles(@Nullable Instant revokedAt) {
        return predates(revokedAt) ? new Actor(id, false, false, issuedAt) : this;
    }

    /** Whether the token may have been issued by that time. A null time never came. */
    public boolean predates(@Nullable Instant time) {
        return time != null && (issuedAt == null || !issuedAt.isAfter(time));
    }
}
