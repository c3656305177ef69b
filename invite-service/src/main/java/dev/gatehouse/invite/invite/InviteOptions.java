package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.model.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a creator chose, checked and with defaults filled in. Null means no limit. */
record InviteOptions(
        Role role,
        @Nullable String invitedEmail,
        @Nullable Long maxUses,
        @Nullable Instant expiresAt) {}
