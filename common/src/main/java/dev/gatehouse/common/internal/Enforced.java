package dev.gatehouse.common.internal;

import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A sanction as workspace-service enforces it. */
public record Enforced(
        SanctionId id,
        Venue venue,
        SanctionKind kind,
        UserId userId,
        boolean hideMessages,
        @Nullable Instant until) {
    public record After(SanctionId id) {}
}
