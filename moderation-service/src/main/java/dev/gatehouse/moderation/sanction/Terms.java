package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.rest.Fields;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a moderator chose. No duration means for good. */
public record Terms(
        SanctionKind kind,
        @Nullable String reason,
        @Nullable String reasonDetail,
        @Nullable Duration duration,
        boolean hideMessages,
        boolean allowNonMember,
        ImposeCommand.Replacing replacing) {

    public static Terms of(SanctionKind kind, @Nullable String reason, @Nullable Duration duration) {
        return new Terms(kind, text("reason", reason), null, duration, false, false, ImposeCommand.Replacing.NONE);
    }

    /** A reason within its limit, or null for a blank one. */
    public static @Nullable String text(String field, @Nullable String given) {
        return given == null || given.isBlank() ? null : Fields.atMost(field, given, Limits.REASON_CHARACTERS);
    }

    public Terms replacing(ImposeCommand.Replacing which) {
        return new Terms(kind, reason, reasonDetail, duration, hideMessages, allowNonMember, which);
    }

    Terms because(@Nullable String why) {
        return new Terms(kind, why, reasonDetail, duration, hideMessages, allowNonMember, replacing);
    }

    Sanction imposeOn(UserId user, Authority authority, Instant now) {
        return new Sanction(
                SanctionId.next(),
                authority.venue(),
                kind,
                user,
                authority.actor().id(),
                reason,
                reasonDetail,
                hideMessages,
                now,
                duration == null ? null : now.plus(duration));
    }
}
