package dev.gatehouse.moderation.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.event.CaseEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.sanction.Decision;
import dev.gatehouse.moderation.sanction.Decisions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.warning.WarningStore;
import dev.gatehouse.runtime.input.Fields;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves cases. Closing one and acting on it are one step: after a crash, both have happened or neither. */
@Singleton
class CaseResolutions {
    private final Reviewers reviewers;
    private final CaseQueues queues;
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final Decisions decisions;
    private final WarningStore warnings;
    private final Outbox outbox;
    private final Clock clock;

    CaseResolutions(
            Reviewers reviewers,
            CaseQueues queues,
            CaseRepository cases,
            ReportRepository reports,
            Decisions decisions,
            WarningStore warnings,
            Outbox outbox,
            Clock clock) {
        this.reviewers = reviewers;
        this.queues = queues;
        this.cases = cases;
        this.reports = reports;
        this.decisions = decisions;
        this.warnings = warnings;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** {@code alreadyBanned} is set if the subject was banned before, so that the request's terms were not applied. */
    record Resolved(
            @JsonProperty("case") ReportCase.View found,
            @Nullable Boolean alreadyBanned) {}

    Resolved resolve(Caller caller, WorkspaceId workspace, ResolveRequest request) {
        String id = Fields.id("case_id", request.caseId());
        ResolveRequest.Terms terms = request.terms();
        Reviewer reviewer = reviewers.require(caller, workspace, Action.MODERATE);
        CaseQueues.Visible visible = queues.require(reviewer, id);
        Decision.OnCase decision = new Decision.OnCase(
                id,
                visible.found().subject().userId(),
                reviewer.id(),
                request.requiredAction(),
                visible.reviewerRank());
        Outcome outcome = carryOut(decision, terms, reviewer, visible.formerClaimant());
        ReportCase resolved = cases.byIds(List.of(id)).stream().findAny().orElseThrow(CaseQueues::notFound);
        return new Resolved(
                resolved.view(Names.NONE, null, clock.instant()),
                outcome.firstRefusal().isPresent() ? Boolean.TRUE : null);
    }

    private Outcome carryOut(
            Decision.OnCase decision, ResolveRequest.Terms terms, Reviewer reviewer, @Nullable UserId formerClaimant) {
        UserId user = decision.userId();
        Runnable confirm = () -> {
            ReportCase found = cases.lock(decision.id()).orElseThrow(CaseQueues::notFound);
            found.releaseIfHeldBy(formerClaimant);
            found.requireFreeFor(reviewer, clock.instant());
            if (terms instanceof ResolveRequest.Dismissal dismissal) {
                found.requireVersion(dismissal.version());
            }
        };
        if (terms instanceof ResolveRequest.Impose impose) {
            return decisions.impose(
                    decision,
                    confirm,
                    reviewer.asModerator(),
                    new SanctionTarget(user, impose.reason(), null),
                    impose.options());
        }
        if (terms instanceof ResolveRequest.Removal removal) {
            return decisions.remove(decision, confirm, reviewer.actor(), reviewer.workspace(), removal.note());
        }
        if (terms instanceof ResolveRequest.Warn warn) {
            Rank audience = reviewers.requireOutranks(reviewer, user);
            return decisions.record(decision, confirm, () -> warnings.add(reviewer, user, warn.warning(), audience));
        }
        return decisions.record(decision, confirm, () -> {});
    }

    /** The case is gone if its workspace was deleted while the command was pending. */
    void close(@Observes Decision.OnCase decision) {
        cases.lock(decision.id())
                .filter(found -> found.statusOfReports() == ReportStatus.OPEN)
                .ifPresent(found -> {
                    found.resolve(decision.actor(), decision.action(), clock.instant());
                    List<UserId> reporters = reports.reportersOf(found.id());
                    List<CaseEvent> events = new ArrayList<>();
                    for (int from = 0; from == 0 || from < reporters.size(); from += CaseEvent.MAX_REPORTERS) {
                        events.add(found.event(
                                decision.actor(),
                                decision.reviewerRank(),
                                reporters.subList(from, Math.min(reporters.size(), from + CaseEvent.MAX_REPORTERS))));
                    }
                    outbox.append(EventType.CASE_RESOLVED, found.subject().workspaceId(), events);
                });
    }
}
