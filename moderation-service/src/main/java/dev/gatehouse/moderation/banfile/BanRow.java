package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Until;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A ban that a file asks for. {@code expiresAt} is null if it is permanent. */
public record BanRow(
        int line,
        UserId userId,
        @Nullable String reason,
        @Nullable Instant expiresAt) {
    public Until until() {
        return new Until(expiresAt);
    }
}
