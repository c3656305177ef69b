package dev.gatehouse.moderation.compat.platform;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.Length;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of {@code ban} and of {@code suspend}. A {@code ban} with a length is a suspension. */
public record PlatformBanRequest(
        @Nullable Cause reason,
        @Nullable String reasonDetail,
        @JsonUnwrapped SanctionFields fields) implements RequestBody {
    public enum Cause implements WireEnum {
        SPAM,
        HARASSMENT,
        MEDICAL_MISINFO,
        TOS_VIOLATION,
        OTHER
    }

    SanctionTarget target(UserId user) {
        Cause cause = Fields.required("reason", reason);
        String detail = Fields.reason("reason_detail", reasonDetail);
        if (cause == Cause.OTHER && detail == null) {
            throw ApiException.invalidField("reason_detail", "is required when reason is other");
        }
        return new SanctionTarget(user, cause.wireName(), detail);
    }

    SanctionOptions toBan() {
        return options(fields.length(Limits.BAN_DURATION));
    }

    SanctionOptions toSuspension() {
        return options(fields.requiredLength("duration_hours", Limits.BAN_DURATION));
    }

    /** A ban or a suspension replaces an earlier suspension. Neither replaces a permanent ban. */
    private SanctionOptions options(@Nullable Length length) {
        return new SanctionOptions(
                SanctionKind.BAN, length, false, true, ImposeCommand.Replacing.TEMPORARY, fields.explanation());
    }
}
