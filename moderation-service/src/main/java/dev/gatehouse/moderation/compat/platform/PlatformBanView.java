package dev.gatehouse.moderation.compat.platform;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Sanction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The platform admin API's ban object. The first eight fields are that API's own, and are sent even when they are null. */
@JsonInclude(JsonInclude.Include.ALWAYS)
record PlatformBanView(
        SanctionId id,
        UserId userId,
        Step action,
        @Nullable String reason,
        @Nullable String reasonDetail,
        @Nullable Instant suspendedUntil,
        @Nullable Instant bannedAt,
        Instant createdAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String statement,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Category category,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean automated,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean userKnown,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String userDisplayName,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String userEmail) {

    enum Step implements WireEnum {
        BAN,
        SUSPEND,
        UNBAN
    }

    static PlatformBanView of(Sanction ban, Names names) {
        boolean permanent = ban.expiresAt() == null;
        return new PlatformBanView(
                ban.id(),
                ban.userId(),
                permanent ? Step.BAN : Step.SUSPEND,
                ban.reason(),
                ban.reasonDetail(),
                ban.expiresAt(),
                permanent ? ban.createdAt() : null,
                ban.createdAt(),
                ban.grounds().statement(),
                ban.grounds().category(),
                ban.grounds().automated() ? Boolean.TRUE : null,
                names.of(ban.userId()).isPresent(),
                names.displayName(ban.userId()),
                names.email(ban.userId()));
    }

    static PlatformBanView lifted(Sanction ban, Instant now) {
        return new PlatformBanView(
                ban.id(),
                ban.userId(),
                Step.UNBAN,
                ban.reason(),
                ban.reasonDetail(),
                null,
                null,
                now,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
