package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.sanction.Until;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes a sanction that is in force. A null {@code until} or {@code hideMessages} stays as it is. */
public record UpdateCommand(
        CommandId id,
        Moderator moderator,
        SanctionKind kind,
        UserId userId,
        SanctionId sanctionId,
        UserId imposedBy,
        @Nullable Until until,
        @Nullable Boolean hideMessages)
        implements SanctionCommand {
    @Override
    public List<UserId> users() {
        return List.of(userId);
    }
}
