package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.event.CaseEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.review.CaseAction;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.sanction.Decision;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Closes cases, in the caller's transaction. The reports that the moderator has not read go on as a new case. */
@Singleton
class CaseClosings {
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final Outbox outbox;
    private final Clock clock;

    CaseClosings(CaseRepository cases, ReportRepository reports, Outbox outbox, Clock clock) {
        this.cases = cases;
        this.reports = reports;
        this.outbox = outbox;
        this.clock = clock;
    }

    void record(@Observes Decision.OnCase decision) {
        close(decision.id(), decision.actor(), decision.action(), decision.version(), clock.instant())
                .ifPresent(closed -> announce(closed, decision));
    }

    /**
     * Publishes nothing. Returns empty if the case is resolved already, or was purged while the decision was pending.
     *
     * @param version null closes all of its reports
     */
    Optional<ReportCase> close(String id, UserId actor, CaseAction action, @Nullable Long version, Instant time) {
        Optional<ReportCase> open = cases.lock(id).filter(found -> found.statusOfReports() == ReportStatus.OPEN);
        open.ifPresent(found -> {
            Optional<ReportCase> rest = Optional.ofNullable(version)
                    .filter(read -> read < found.version())
                    .flatMap(read -> reports.moveNewer(id, read))
                    .map(next -> found.split(reports.tally(id), next, reports.tally(next)));
            found.resolve(actor, action, time);
            // Hibernate inserts before it updates, and the user's next case cannot be inserted while this one is
            // unresolved.
            cases.flush();
            rest.ifPresent(cases::persist);
        });
        return open;
    }

    private void announce(ReportCase closed, Decision.OnCase decision) {
        List<UserId> reporters = reports.reportersOf(closed.id());
        List<CaseEvent> events = new ArrayList<>();
        for (int from = 0; from == 0 || from < reporters.size(); from += CaseEvent.MAX_REPORTERS) {
            events.add(closed.event(
                    decision.actor(),
                    decision.reviewerRank(),
                    reporters.subList(from, Math.min(reporters.size(), from + CaseEvent.MAX_REPORTERS))));
        }
        outbox.append(EventType.CASE_RESOLVED, closed.subject().workspaceId(), events);
    }
}
