package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.sanction.Moderators;
import jakarta.inject.Singleton;
import java.util.List;

/** Checks the right to use a route about one case. In a deleted workspace, platform admins keep it for the cases that have outlived it. */
@Singleton
class CaseReviewers {
    private final Reviewers reviewers;
    private final Moderators moderators;
    private final CaseRepository cases;

    CaseReviewers(Reviewers reviewers, Moderators moderators, CaseRepository cases) {
        this.reviewers = reviewers;
        this.moderators = moderators;
        this.cases = cases;
    }

    Reviewer require(Caller caller, WorkspaceId workspace, String caseId, Action action) {
        try {
            return reviewers.require(caller, workspace, action);
        } catch (ApiException refusal) {
            if (refusal.reason() != Reason.WORKSPACE_NOT_FOUND
                    || !caller.actor().platformAdmin()
                    || cases.byIds(List.of(caseId)).stream()
                            .noneMatch(found -> found.outlivesWorkspace()
                                    && found.subject().workspaceId().equals(workspace)
                                    && !found.subject().userId().equals(caller.id()))) {
                throw refusal;
            }
            moderators.onPlatform(caller);
            return new Reviewer(caller.actor(), workspace, Rank.PLATFORM_ADMIN);
        }
    }
}
