package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.text.WireEnum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The change that this service records once workspace-service has applied a command.
 *
 * @param note the moderator's reason for lifting, which the audit entry shows in place of the sanction's own
 */
record PendingChange(
        Operation operation,
        UserId actor,
        List<Sanction> sanctions,
        @Nullable String note) {
    enum Operation implements WireEnum {
        IMPOSE,
        LIFT
    }

    boolean isSmall() {
        return sanctions.size() <= ImposeCommand.MAX_TARGETS_TO_SHARE;
    }
}
