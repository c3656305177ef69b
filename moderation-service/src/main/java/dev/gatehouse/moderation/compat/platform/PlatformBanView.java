package dev.gatehouse.moderation.compat.platform;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.moderation.sanction.Sanction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The platform admin API's ban object. Null fields are sent too, so that it always has all eight. */
@JsonInclude(JsonInclude.Include.ALWAYS)
record PlatformBanView(
        SanctionId id,
        UserId userId,
        Step action,
        @Nullable String reason,
        @Nullable String reasonDetail,
        @Nullable Instant suspendedUntil,
        @Nullable Instant bannedAt,
        Instant createdAt) {

    enum Step implements WireEnum {
        BAN,
        SUSPEND,
        UNBAN
    }

    static PlatformBanView of(Sanction ban) {
        boolean permanent = ban.expiresAt() == null;
        return new PlatformBanView(
                ban.id(),
                ban.userId(),
                permanent ? Step.BAN : Step.SUSPEND,
                ban.reason(),
                ban.reasonDetail(),
                ban.expiresAt(),
                permanent ? ban.createdAt() : null,
                ban.createdAt());
    }

    static PlatformBanView lifted(Sanction ban, Instant now) {
        return new PlatformBanView(
                ban.id(), ban.userId(), Step.UNBAN, ban.reason(), ban.reasonDetail(), null, null, now);
    }
}
