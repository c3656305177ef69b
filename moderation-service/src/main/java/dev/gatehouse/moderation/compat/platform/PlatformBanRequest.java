package dev.gatehouse.moderation.compat.platform;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.runtime.input.Fields;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The body of {@code ban} and of {@code suspend}. Only {@code suspend} takes {@code duration_hours}. */
public record PlatformBanRequest(
        @Nullable Category reason,
        @Nullable String reasonDetail,
        @Nullable Long durationHours) implements RequestBody {
    public enum Category implements WireEnum {
        SPAM,
        HARASSMENT,
        MEDICAL_MISINFO,
        TOS_VIOLATION,
        OTHER
    }

    SanctionTarget target(UserId user) {
        Category category = Fields.required("reason", reason);
        String detail = Fields.reason("reason_detail", reasonDetail);
        if (category == Category.OTHER && detail == null) {
            throw ApiException.invalidField("reason_detail", "is required when reason is other");
        }
        return new SanctionTarget(user, category.wireName(), detail);
    }

    SanctionOptions toBan() {
        return options(null);
    }

    SanctionOptions toSuspension() {
        return options(Fields.hours("duration_hours", durationHours, Limits.BAN_DURATION));
    }

    /** A ban or a suspension replaces an earlier suspension. Neither replaces a permanent ban. */
    private static SanctionOptions options(@Nullable Duration duration) {
        return new SanctionOptions(SanctionKind.BAN, duration, false, true, ImposeCommand.Replacing.TEMPORARY);
    }
}
