package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.review.Reviewer;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Claims, releases and escalates cases. */
@Singleton
class CaseClaims {
    private final CaseReviewers reviewers;
    private final CaseQueues queues;
    private final CaseRepository cases;
    private final Outbox outbox;
    private final Clock clock;

    CaseClaims(CaseReviewers reviewers, CaseQueues queues, CaseRepository cases, Outbox outbox, Clock clock) {
        this.reviewers = reviewers;
        this.queues = queues;
        this.cases = cases;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** A second claim by the same moderator starts its time again. */
    ReportCase.View claim(Caller caller, WorkspaceId workspace, String id) {
        return change(caller, workspace, id, (found, reviewer, audience) -> {
            found.requireFreeFor(reviewer, clock.instant());
            found.claim(reviewer.id(), clock.instant());
        });
    }

    ReportCase.View release(Caller caller, WorkspaceId workspace, String id) {
        return change(caller, workspace, id, (found, reviewer, audience) -> {
            found.requireFreeFor(reviewer, clock.instant());
            found.release();
        });
    }

    /** A repeat changes nothing. */
    ReportCase.View escalate(Caller caller, WorkspaceId workspace, String id) {
        return change(caller, workspace, id, (found, reviewer, audience) -> {
            if (!found.isEscalated()) {
                found.requireFreeFor(reviewer, clock.instant());
                found.escalate(clock.instant());
                outbox.append(EventType.CASE_ESCALATED, workspace, found.event(reviewer.id(), audience, null));
            }
        });
    }

    private ReportCase.View change(Caller caller, WorkspaceId workspace, String id, Change change) {
        Reviewer reviewer = reviewers.require(caller, workspace, id, Action.MODERATE);
        CaseQueues.Visible visible = queues.require(reviewer, id);
        return QuarkusTransaction.requiringNew().call(() -> {
            ReportCase found = cases.lock(id).orElseThrow(CaseQueues::notFound);
            found.releaseIfHeldBy(visible.formerClaimant());
            change.apply(found, reviewer, visible.reviewerRank());
            return found.view(Names.NONE, null, visible.workspaceDeleted(), clock.instant());
        });
    }

    private interface Change {
        void apply(ReportCase found, Reviewer reviewer, Rank audience);
    }
}
