package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.model.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The validated options of a new invite, with defaults filled in. A null field means no limit. */
record InviteOptions(
        Role role,
        @Nullable String invitedEmail,
        @Nullable Long maxUses,
        @Nullable Instant expiresAt,
        @Nullable String label) {}
