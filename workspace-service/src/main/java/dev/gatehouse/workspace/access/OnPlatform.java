package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.identity.Actor;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The part of a user's standing that needs no workspace. */
record OnPlatform(
        @Nullable SanctionNotice ban,
        @Nullable Instant rolesRevokedAt,
        @Nullable Instant erasedAt) {
    void requireNotBanned() {
        if (ban != null) {
            throw AccessPolicy.platformBanned(ban);
        }
    }

    void requireNotErased(Actor caller) {
        if (caller.predates(erasedAt)) {
            throw ApiException.erasedToken();
        }
    }
}
