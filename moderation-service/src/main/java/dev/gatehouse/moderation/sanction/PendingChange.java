package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.WireEnum;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The change that this service records once workspace-service has applied a command.
 *
 * @param note for a lifting, the moderator's reason
 * @param edit for an update, what to change. It is applied to the sanction as it is by then
 */
record PendingChange(
        Operation operation,
        UserId actor,
        List<Sanction> sanctions,
        @Nullable LiftNote note,
        @Nullable SanctionEdit edit) {
    enum Operation implements WireEnum {
        IMPOSE,
        UPDATE,
        LIFT
    }
}
