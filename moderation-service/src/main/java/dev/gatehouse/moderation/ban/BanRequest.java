package dev.gatehouse.moderation.ban;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.runtime.input.Fields;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code bans/create}, which takes {@code user_id}, and of {@code bans/bulk-create}, which takes
 * {@code user_ids}.
 */
public record BanRequest(
        @Nullable UserId userId,
        @Nullable List<UserId> userIds,
        @Nullable String reason,
        @Nullable Boolean hideMessages,
        @Nullable Long durationHours,
        @Nullable Long durationSeconds,
        @Nullable Boolean allowNonMember)
        implements RequestBody {

    SanctionOptions inWorkspace() {
        return new SanctionOptions(
                SanctionKind.BAN,
                duration(),
                Boolean.TRUE.equals(hideMessages),
                Boolean.TRUE.equals(allowNonMember),
                ImposeCommand.Replacing.NONE);
    }

    SanctionOptions inChannel() {
        return SanctionOptions.of(SanctionKind.BAN, duration());
    }

    SanctionTarget target() {
        return SanctionTarget.of(userId, reason);
    }

    List<SanctionTarget> targets() {
        return Fields.batch("user_ids", userIds).stream()
                .map(user -> SanctionTarget.of(user, reason))
                .toList();
    }

    private @Nullable Duration duration() {
        if (durationHours != null && durationSeconds != null) {
            throw ApiException.invalidField("duration_seconds", "cannot be sent together with duration_hours");
        }
        if (durationHours != null) {
            return Fields.hours("duration_hours", durationHours, Limits.BAN_DURATION);
        }
        return durationSeconds == null
                ? null
                : Fields.seconds("duration_seconds", durationSeconds, Limits.BAN_DURATION);
    }
}
