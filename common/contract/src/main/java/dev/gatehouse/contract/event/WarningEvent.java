package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Rank;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code warning.created} and {@code warning.removed}. The public fields are what the warned user may see. */
public record WarningEvent(
        @Public WorkspaceId workspaceId,
        @Public SanctionId warningId,
        @Public UserId userId,
        @Public @Nullable String statement,
        @Public @Nullable Category category,
        @Public boolean automated,
        @Public Instant createdAt,
        @Public Instant expiresAt,
        @AdminOnly UserId actorId,
        @AdminOnly @Nullable String reason,
        @AdminOnly Rank reviewerRank)
        implements EventData {}
