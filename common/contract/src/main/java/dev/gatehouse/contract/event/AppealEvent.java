package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.PenaltyKind;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code appeal.created} and {@code appeal.decided}. The public fields are what the appellant may see. */
public record AppealEvent(
        @Public @Nullable WorkspaceId workspaceId,
        @Public @Nullable ChannelId channelId,
        @Public String appealId,
        @Public SanctionId sanctionId,
        @Public PenaltyKind kind,
        @Public UserId userId,
        @Public AppealStatus status,
        @Public Instant createdAt,
        @AdminOnly UserId actorId,
        @AdminOnly UserId imposedBy,
        @AdminOnly Rank reviewerRank)
        implements EventData {}
