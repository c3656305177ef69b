package dev.gatehouse.moderation.appeal;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.AppealEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.AppealScope;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.Deciders;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Decision;
import dev.gatehouse.moderation.sanction.Decisions;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.Penalty;
import dev.gatehouse.moderation.warning.WarningStore;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.function.Predicate;

/** Decides appeals. Granting one and lifting its penalty are one step: after a crash, both have happened or neither. */
@Singleton
class AppealDecisions {
    private final AppealQueues queues;
    private final AppealRepository appeals;
    private final Penalties penalties;
    private final Moderators moderators;
    private final Decisions decisions;
    private final WarningStore warnings;
    private final WorkspaceService workspaces;
    private final AuditLog audit;
    private final Outbox outbox;
    private final Clock clock;

    AppealDecisions(
            AppealQueues queues,
            AppealRepository appeals,
            Penalties penalties,
            Moderators moderators,
            Decisions decisions,
            WarningStore warnings,
            WorkspaceService workspaces,
            AuditLog audit,
            Outbox outbox,
            Clock clock) {
        this.queues = queues;
        this.appeals = appeals;
        this.penalties = penalties;
        this.moderators = moderators;
        this.decisions = decisions;
        this.warnings = warnings;
        this.workspaces = workspaces;
        this.audit = audit;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** {@code restored} says whether the appellant is a member again. */
    record Result(Appeal.View appeal, boolean restored) {}

    Result inWorkspace(Caller caller, WorkspaceId workspace, DecideRequest request) {
        DecideRequest.Terms terms = request.validate();
        AppealScope scope = queues.scopeOf(caller, workspace);
        return decide(
                caller,
                terms,
                appeal -> workspace.equals(appeal.penalty().scope().workspaceId()),
                scope.administers());
    }

    Result onPlatform(Caller caller, DecideRequest request) {
        moderators.onPlatform(caller);
        return decide(caller, request.validate(), appeal -> appeal.reviewerRank() == Rank.PLATFORM_ADMIN, true);
    }

    /** The appeal is gone if its workspace or channel was deleted while the command was pending. */
    void record(@Observes Decision.OnAppeal decision) {
        appeals.lock(decision.id()).filter(Appeal::isOpen).ifPresent(appeal -> {
            appeal.decide(decision.actor(), decision.status(), decision.statement(), clock.instant());
            AppealEvent decided = appeal.event(decision.actor());
            audit.append(AppealEntry.of(Ulids.next(), decided));
            outbox.append(
                    EventType.APPEAL_DECIDED, requireNonNullElse(decided.workspaceId(), decided.userId()), decided);
        });
    }

    private Result decide(Caller caller, DecideRequest.Terms terms, Predicate<Appeal> isHere, boolean administers) {
        Appeal appeal = appeals.byId(terms.appealId()).filter(isHere).orElseThrow(AppealDecisions::notFound);
        PenaltyRef ref = appeal.penalty();
        Rank audience = requireMayDecide(caller, appeal, terms.status());
        Outcome outcome = carryOut(caller, appeal, terms, audience);
        Penalty penalty = penalties.ofUser(ref.userId(), ref.id()).orElseThrow(AppealDecisions::notFound);
        PenaltyView sanction = PenaltyView.forModerator(
                penalty, null, Names.NONE, administers || penalty.reasonAuthor().equals(caller.id()), clock.instant());
        return new Result(
                appeals.byId(appeal.id()).orElseThrow(AppealDecisions::notFound).view(Names.NONE, sanction),
                !outcome.restored().isEmpty());
    }

    /** Returns the lowest rank that could decide the appeal now. */
    private Rank requireMayDecide(Caller caller, Appeal appeal, AppealStatus status) {
        PenaltyRef penalty = appeal.penalty();
        if (penalty.userId().equals(caller.id())) {
            throw Reason.INSUFFICIENT_ROLE.because("Nobody decides their own appeal.");
        }
        if (queues.liftable(caller, List.of(appeal)).isEmpty()) {
            throw notFound();
        }
        appeal.requireOpen();
        Deciders deciders = workspaces.call(api -> api.deciders(penalty));
        if (status == AppealStatus.DENIED && penalty.imposedBy().equals(caller.id()) && deciders.besidesAuthor()) {
            throw Reason.OWN_SANCTION.because(
                    "You imposed this, so another moderator must deny the appeal. You may grant it.");
        }
        return deciders.lowestRank();
    }

    private Outcome carryOut(Caller caller, Appeal appeal, DecideRequest.Terms terms, Rank audience) {
        PenaltyRef penalty = appeal.penalty();
        Decision decision =
                new Decision.OnAppeal(appeal.id(), penalty.userId(), caller.id(), terms.status(), terms.statement());
        Runnable confirm = () -> {
            Appeal locked = appeals.lock(appeal.id()).orElseThrow(AppealDecisions::notFound);
            locked.requireOpen();
            locked.raiseReviewerRank(audience);
        };
        if (terms.status() == AppealStatus.DENIED) {
            return decisions.record(decision, confirm, () -> {});
        }
        Moderator moderator = new Moderator(caller.actor(), penalty.scope(), false);
        return switch (penalty.kind()) {
            case BAN ->
                decisions.lift(decision, confirm, moderator, SanctionKind.BAN, penalty.id(), terms.restoreMembership());
            case TIMEOUT -> decisions.lift(decision, confirm, moderator, SanctionKind.TIMEOUT, penalty.id(), false);
            case WARNING ->
                decisions.record(decision, confirm, () -> warnings.remove(caller.id(), penalty.id(), audience, null));
        };
    }

    private static ApiException notFound() {
        return Reason.APPEAL_NOT_FOUND.because("appeal_id names no appeal that you may decide.");
    }
}
