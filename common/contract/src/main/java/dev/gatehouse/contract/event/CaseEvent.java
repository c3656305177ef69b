package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.CaseAction;
import dev.gatehouse.contract.review.ReportStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code case.escalated} and {@code case.resolved}. The public fields are what a reporter may see. */
public record CaseEvent(
        @Public WorkspaceId workspaceId,
        @Public UserId userId,
        @Public @Nullable ReportStatus outcome,
        @AdminOnly UserId actorId,
        @AdminOnly String caseId,
        @AdminOnly @Nullable CaseAction action,
        @AdminOnly @Nullable Long reportCount,
        @AdminOnly @Nullable List<UserId> reporterIds,
        @AdminOnly Rank reviewerRank)
        implements EventData {
    /** Keeps an event under Kafka's default size limit. A case with more reporters is announced in several events. */
    public static final int MAX_REPORTERS = 500;
}
