package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.review.Reviewer;
import dev.gatehouse.moderation.review.Reviewers;
import dev.gatehouse.moderation.sanction.Moderators;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows cases to those who outrank their subjects now. A case whose subject has changed rank moves to the right queue when it is read. */
@Singleton
class CaseQueues {
    private final Reviewers reviewers;
    private final Moderators moderators;
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final People people;
    private final Clock clock;

    CaseQueues(
            Reviewers reviewers,
            Moderators moderators,
            CaseRepository cases,
            ReportRepository reports,
            People people,
            Clock clock) {
        this.reviewers = reviewers;
        this.moderators = moderators;
        this.cases = cases;
        this.reports = reports;
        this.people = people;
        this.clock = clock;
    }

    /**
     * A case that a reviewer may see, and the lowest rank that may at this moment.
     *
     * @param formerClaimant who holds its claim, if they may no longer see it. They must not keep the others waiting
     */
    record Visible(
            ReportCase found, Rank reviewerRank, @Nullable UserId formerClaimant, boolean workspaceDeleted) {}

    record Detail(
            @JsonProperty("case") ReportCase.View found,
            List<Report.View> reports,
            boolean hasMore,
            @Nullable String nextCursor) {}

    static ApiException notFound() {
        return Reason.CASE_NOT_FOUND.because("case_id names no case that you may see.");
    }

    void registerGauge(@Observes StartupEvent event, DatabaseGauges gauges) {
        gauges.register(
                "gatehouse.cases.oldest.age.seconds",
                "How long the oldest unresolved case has waited",
                "SELECT extract(epoch FROM now() - created_at)::bigint AS value FROM report_case WHERE resolved_at IS NULL ORDER BY created_at LIMIT 1");
    }

    Page<ReportCase.View> inWorkspace(Caller caller, WorkspaceId workspace, QueueRequest request) {
        Pager pager = request.pager(workspace.value());
        Reviewer reviewer = reviewers.require(caller, workspace, Action.READ_MODERATION);
        return shown(
                cases.queue(
                        reviewer,
                        requireNonNullElse(request.status(), CaseStatus.OPEN),
                        pager,
                        request.orderOrOldest()),
                workspace,
                (found, needed) -> reviewer.rank().isAtLeast(needed));
    }

    Page<ReportCase.View> onPlatform(Caller caller, QueueRequest request) {
        moderators.onPlatform(caller);
        List<CaseStatus> statuses =
                request.status() == null ? List.of(CaseStatus.OPEN, CaseStatus.ESCALATED) : List.of(request.status());
        return shown(
                cases.platformQueue(caller.id(), statuses, request.pager("the platform"), request.orderOrOldest()),
                null,
                (found, needed) -> found.isOnPlatform() || needed == Rank.PLATFORM_ADMIN);
    }

    Detail get(Reviewer reviewer, String id, Pager pager, Order order) {
        Visible visible = require(reviewer, id);
        ReportCase found = visible.found();
        Page<Report> page = reports.ofCase(id, pager, order);
        Names names = people.lookUp(
                visible.workspaceDeleted() ? null : reviewer.workspace(),
                Stream.concat(found.people(), page.items().stream().flatMap(Report::people)));
        return new Detail(
                found.view(names, null, visible.workspaceDeleted(), clock.instant()),
                page.map(report -> report.view(found.statusOfReports(), names, null))
                        .items(),
                page.hasMore(),
                page.nextCursor());
    }

    /** Throws the same refusal for a case that the reviewer may not see as for one that does not exist. */
    Visible require(Reviewer reviewer, String id) {
        ReportCase found = cases.byIds(List.of(id)).stream()
                .filter(one -> one.subject().workspaceId().equals(reviewer.workspace())
                        && !one.subject().userId().equals(reviewer.id()))
                .findAny()
                .orElseThrow(CaseQueues::notFound);
        return current(found, standingsIn(List.of(found)))
                .filter(visible -> reviewer.rank().isAtLeast(visible.reviewerRank()))
                .orElseThrow(CaseQueues::notFound);
    }

    private Page<ReportCase.View> shown(
            Page<ReportCase> queue, @Nullable WorkspaceId namesFrom, BiPredicate<ReportCase, Rank> belongs) {
        Map<UserInWorkspace, UserStanding> subjects = standingsIn(queue.items());
        Page<ReportCase> page = queue.filter(found -> current(found, subjects)
                .filter(visible -> belongs.test(found, visible.reviewerRank()))
                .isPresent());
        Names names = people.lookUp(namesFrom, page.items().stream().flatMap(ReportCase::people));
        return page.map(found -> {
            UserStanding subject = subjects.get(found.subject());
            return found.view(
                    names, subject == null ? null : subject.workspaceName(), subject == null, clock.instant());
        });
    }

    private Map<UserInWorkspace, UserStanding> standingsIn(List<ReportCase> found) {
        return reviewers.standingsOf(found.stream()
                .flatMap(one -> one.people()
                        .map(user -> new UserInWorkspace(one.subject().workspaceId(), user))));
    }

    /** Applies today's ranks to a case that was read. Returns empty if it has gone with its workspace. */
    private Optional<Visible> current(ReportCase found, Map<UserInWorkspace, UserStanding> standings) {
        if (!standings.containsKey(found.subject()) && found.outlivesWorkspace()) {
            return Optional.of(new Visible(found, Rank.PLATFORM_ADMIN, null, true));
        }
        return Optional.ofNullable(standings.get(found.subject())).map(subject -> {
            Rank needed = subject.rank().reviewer();
            if (needed != found.reviewerRank()) {
                cases.refile(found.id(), needed);
            }
            UserId former = found.claimant(clock.instant())
                    .filter(holder -> !requireNonNull(standings.get(
                                    new UserInWorkspace(subject.who().workspaceId(), holder)))
                            .rank()
                            .isAtLeast(needed))
                    .orElse(null);
            found.releaseIfHeldBy(former);
            return new Visible(found, needed, former, false);
        });
    }
}
