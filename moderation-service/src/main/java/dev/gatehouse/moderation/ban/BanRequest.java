package dev.gatehouse.moderation.ban;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.runtime.input.Fields;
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
        @JsonUnwrapped SanctionFields fields)
        implements RequestBody {

    SanctionOptions inWorkspace() {
        return inChannel().hidingMessages(hideMessages).allowingNonMember(allowNonMember);
    }

    SanctionOptions inChannel() {
        return SanctionOptions.of(SanctionKind.BAN, fields.length(Limits.BAN_DURATION))
                .explainedBy(fields.explanation());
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
