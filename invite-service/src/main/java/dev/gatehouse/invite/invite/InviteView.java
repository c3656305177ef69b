package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's invite object. The creator's name is there only in lists. */
record InviteView(
        String id,
        WorkspaceId workspaceId,
        @Nullable String code,
        @Nullable String url,
        @Nullable String invitedEmail,
        Role role,
        UserId createdBy,
        @Nullable Long maxUses,
        long useCount,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt,
        Instant createdAt,
        @Nullable String label,
        @Nullable String createdByName,
        InviteStatus status) {

    InviteView {
        // An answer that an earlier release stored for an idempotency key has no status. It is that of a new invite.
        status = requireNonNullElse(status, InviteStatus.ACTIVE);
    }
}
