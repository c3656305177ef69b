package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** Whom to sanction, and why. Only a platform ban has a {@code reasonDetail}. */
public record SanctionTarget(
        UserId user, @Nullable String reason, @Nullable String reasonDetail) {
    /** Validates a request's {@code user_id} and {@code reason}. */
    public static SanctionTarget of(@Nullable UserId user, @Nullable String reason) {
        return new SanctionTarget(Fields.required("user_id", user), Fields.reason("reason", reason), null);
    }
}
