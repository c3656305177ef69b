package dev.gatehouse.moderation.ban;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.runtime.input.Fields;
import java.time.Instant;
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
        @Nullable Boolean allowNonMember,
        @Nullable Long durationHours,
        @Nullable Long durationSeconds,
        @Nullable Long expiresInHours,
        @Nullable Instant expiresAt,
        @Nullable JsonNode duration,
        @Nullable JsonNode until,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated)
        implements SanctionFields {

    SanctionOptions inWorkspace() {
        return inChannel().hidingMessages(hideMessages).allowingNonMember(allowNonMember);
    }

    SanctionOptions inChannel() {
        return SanctionOptions.of(SanctionKind.BAN, length(Limits.BAN_DURATION)).explainedBy(explanation());
    }

    SanctionTarget target() {
        return SanctionTarget.of(userId, reason);
    }

    List<SanctionTarget> targets() {
        return Fields.batch("user_ids", userIds).stream()
                .map(user -> SanctionTarget.of(user, reason))
                .toList();
    }
}
