package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.EvidenceSource;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code report.created}. The public fields are what the reporter may see. */
public record ReportEvent(
        @Public WorkspaceId workspaceId,
        @Public String reportId,
        @Public UserId userId,
        @Public @Nullable UserId reporterId,
        @Public Category category,
        @Public @Nullable ChannelId channelId,
        @Public @Nullable String messageId,
        @Public EvidenceSource evidenceSource,
        @Public Instant createdAt,
        @AdminOnly UserId actorId,
        @AdminOnly String caseId,
        @AdminOnly Rank reviewerRank)
        implements EventData {}
