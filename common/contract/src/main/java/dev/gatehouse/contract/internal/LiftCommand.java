package dev.gatehouse.contract.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.SanctionKind;
import org.jspecify.annotations.Nullable;

/** Lifts one sanction. {@code imposedBy} is null if the sender is the first release. */
public record LiftCommand(
        CommandId id,
        @JsonProperty("authority") Moderator moderator,
        SanctionKind kind,
        UserId userId,
        SanctionId sanctionId,
        @Nullable UserId imposedBy) {}
