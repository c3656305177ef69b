package dev.gatehouse.common.internal;

import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.model.SanctionKind;
import org.jspecify.annotations.Nullable;

/** The first release does not send {@code imposedBy}. */
public record LiftCommand(
        CommandId id,
        Authority authority,
        SanctionKind kind,
        UserId userId,
        SanctionId sanctionId,
        @Nullable UserId imposedBy) {}
