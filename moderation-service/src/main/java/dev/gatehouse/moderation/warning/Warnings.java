package dev.gatehouse.moderation.warning;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.review.UserListRequest;
import dev.gatehouse.moderation.sanction.Penalty;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns, lists and removes, by the rank rule of a ban. */
@Singleton
class Warnings {
    private final Reviewers reviewers;
    private final WarningStore store;
    private final WarningRepository warnings;
    private final People people;
    private final Clock clock;
    private final IdempotencyKeys keys;

    Warnings(
            Reviewers reviewers,
            WarningStore store,
            WarningRepository warnings,
            People people,
            Clock clock,
            IdempotencyKeys keys) {
        this.reviewers = reviewers;
        this.store = store;
        this.warnings = warnings;
        this.people = people;
        this.clock = clock;
        this.keys = keys;
    }

    Warning.View create(
            Caller caller, WorkspaceId workspace, UserId user, WarningTerms terms, @Nullable IdempotencyKey key) {
        Reviewer author = reviewers.require(caller, workspace, Action.MODERATE);
        Rank reviewerRank = reviewers.requireOutranks(author, user);
        return QuarkusTransaction.requiringNew()
                .call(() -> keys.once(
                        key,
                        Warning.View.class,
                        () -> new Warning(store.add(author, user, terms, reviewerRank)).view(Names.NONE)));
    }

    Page<Warning.View> list(Caller caller, WorkspaceId workspace, UserListRequest request) {
        Pager pager = request.pager("warnings", workspace);
        reviewers.requireOutranks(reviewers.require(caller, workspace, Action.READ_MODERATION), request.target());
        Page<Warning> page = warnings.active(workspace, request.target(), clock.instant(), pager);
        Names names = people.lookUp(workspace, page.items().stream().map(Warning::author));
        return page.map(warning -> warning.view(names));
    }

    void remove(Caller caller, WorkspaceId workspace, SanctionId id, @Nullable String note) {
        Reviewer reviewer = reviewers.require(caller, workspace, Action.MODERATE);
        PenaltyRef warning = store.byIds(List.of(id)).stream()
                .map(Penalty::ref)
                .filter(found -> workspace.equals(found.scope().workspaceId()))
                .findAny()
                .orElseThrow(Warnings::notFound);
        if (!store.remove(reviewer.id(), id, reviewers.requireOutranks(reviewer, warning.userId()), note)) {
            throw notFound();
        }
    }

    private static ApiException notFound() {
        return Reason.WARNING_NOT_FOUND.because("warning_id names no active warning of this workspace.");
    }
}
