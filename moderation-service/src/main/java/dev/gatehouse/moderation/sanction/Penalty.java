package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.contract.sanction.Until;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sanction or a warning, in force or not, as its target's list and an appeal see it.
 *
 * @param endedAt when it was lifted, or when its expiry was recorded
 * @param hardenedAt when it was last made harsher
 */
public record Penalty(
        PenaltyRef ref,
        @Nullable String reason,
        UserId reasonAuthor,
        Explanation grounds,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant endedAt,
        @Nullable Instant hardenedAt) {
    public SanctionId id() {
        return ref.id();
    }

    public boolean isActiveAt(Instant now) {
        return endedAt == null && new Until(expiresAt).isInForceAt(now);
    }

    /** Returns the later of its end and six months from its start or its last hardening, or null while it has no end. */
    public @Nullable Instant appealableUntil() {
        Instant periodEnd = Objects.requireNonNullElse(hardenedAt, createdAt)
                .atOffset(ZoneOffset.UTC)
                .plus(Limits.APPEAL_PERIOD)
                .toInstant();
        return Stream.of(expiresAt, endedAt)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .map(end -> end.isAfter(periodEnd) ? end : periodEnd)
                .orElse(null);
    }

    public boolean isAppealableAt(Instant now) {
        return new Until(appealableUntil()).isInForceAt(now);
    }
}
