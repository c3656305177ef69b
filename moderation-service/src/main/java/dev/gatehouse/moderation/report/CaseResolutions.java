package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.review.CaseAction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.purge.WorkspacePurge;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Decision;
import dev.gatehouse.moderation.sanction.Decisions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.warning.WarningStore;
import dev.gatehouse.runtime.input.Fields;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves cases. Closing one and acting on it are one step: after a crash, both have happened or neither. */
@Singleton
class CaseResolutions {
    private final CaseReviewers reviewers;
    private final Reviewers ranks;
    private final CaseQueues queues;
    private final CaseRepository cases;
    private final CaseClosings closings;
    private final Decisions decisions;
    private final ActiveSanctions active;
    private final WarningStore warnings;
    private final WorkspacePurge purge;
    private final Clock clock;

    CaseResolutions(
            CaseReviewers reviewers,
            Reviewers ranks,
            CaseQueues queues,
            CaseRepository cases,
            CaseClosings closings,
            Decisions decisions,
            ActiveSanctions active,
            WarningStore warnings,
            WorkspacePurge purge,
            Clock clock) {
        this.reviewers = reviewers;
        this.ranks = ranks;
        this.queues = queues;
        this.cases = cases;
        this.closings = closings;
        this.decisions = decisions;
        this.active = active;
        this.warnings = warnings;
        this.purge = purge;
        this.clock = clock;
    }

    /**
     * The answer to a resolution.
     *
     * @param alreadyBanned set if the subject was banned before, so that no new ban was imposed
     * @param openCaseId the case of the reports that came after the version which was resolved
     */
    record Resolved(
            @JsonProperty("case") ReportCase.View found,
            @Nullable Boolean alreadyBanned,
            @Nullable String openCaseId) {}

    Resolved resolve(Caller caller, WorkspaceId workspace, ResolveRequest request) {
        String id = Fields.id("case_id", request.caseId());
        ResolveRequest.Terms terms = request.terms();
        Reviewer reviewer = reviewers.require(caller, workspace, id, Action.MODERATE);
        CaseQueues.Visible visible = queues.require(reviewer, id);
        long version = requireNonNullElse(request.version(), visible.found().version());
        Decision.OnCase decision = new Decision.OnCase(
                id,
                visible.found().subject().userId(),
                reviewer.id(),
                request.requiredAction(),
                visible.reviewerRank(),
                version);
        Runnable confirm = () -> {
            ReportCase found = cases.lock(id).orElseThrow(CaseQueues::notFound);
            found.releaseIfHeldBy(visible.formerClaimant());
            found.requireFreeFor(reviewer, clock.instant());
            found.requireVersion(version, decision.action());
        };
        if (visible.workspaceDeleted()) {
            request.requireNoTermsFor("a case of a deleted workspace");
            return resolveWithoutWorkspace(decision, confirm);
        }
        boolean wasBanned = isBanOfTheBanned(decision, Scope.of(workspace));
        boolean alreadyBanned =
                carryOut(decision, terms, reviewer, confirm).firstRefusal().isPresent() || wasBanned;
        return answer(
                cases.byIds(List.of(id)).stream().findAny().orElseThrow(CaseQueues::notFound), alreadyBanned, false);
    }

    private Outcome carryOut(
            Decision.OnCase decision, ResolveRequest.Terms terms, Reviewer reviewer, Runnable confirm) {
        UserId user = decision.userId();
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
            Rank audience = ranks.requireOutranks(reviewer, user);
            return decisions.record(decision, confirm, () -> warnings.add(reviewer, user, warn.warning(), audience));
        }
        return decisions.record(decision, confirm, () -> {});
    }

    /** Only the platform is left to ban anyone from. That is too grave to follow from a workspace's route, so it must have been done. */
    private Resolved resolveWithoutWorkspace(Decision.OnCase decision, Runnable confirm) {
        boolean banned = isBanOfTheBanned(decision, Scope.PLATFORM);
        if (!banned && decision.action() != CaseAction.DISMISS) {
            throw Reason.INVALID_FIELD.because(
                    "action cannot be taken in a deleted workspace. Dismiss the case, or first ban or suspend its subject on the platform and then choose ban.");
        }
        return QuarkusTransaction.requiringNew().call(() -> {
            confirm.run();
            closings.record(decision);
            // The answer is read before the purge can see that the case is resolved.
            ReportCase found = cases.findById(decision.id());
            purge.repeat(found.subject().workspaceId());
            return answer(found, banned, true);
        });
    }

    private boolean isBanOfTheBanned(Decision.OnCase decision, Scope scope) {
        return decision.action() == CaseAction.BAN
                && active.find(scope, SanctionKind.BAN, decision.userId()).isPresent();
    }

    private Resolved answer(ReportCase resolved, boolean alreadyBanned, boolean workspaceDeleted) {
        return new Resolved(
                resolved.view(Names.NONE, null, workspaceDeleted, clock.instant()),
                alreadyBanned ? Boolean.TRUE : null,
                cases.idOfUnresolved(resolved.subject()).orElse(null));
    }
}
