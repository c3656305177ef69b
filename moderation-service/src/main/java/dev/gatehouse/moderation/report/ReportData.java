package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.CaseEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.moderation.sanction.PendingDecisions;
import jakarta.inject.Singleton;

@Singleton
class ReportData implements FeatureData {
    private final ReportIntake intake;
    private final CaseRepository cases;
    private final PendingDecisions pending;

    ReportData(ReportIntake intake, CaseRepository cases, PendingDecisions pending) {
        this.intake = intake;
        this.cases = cases;
        this.pending = pending;
    }

    @Override
    public void declare(DataDeclaration data) {
        // Claims have no events. A report outlives its channel, of which it shows only the id.
        data.table("report_case", Purge.IN_BACKGROUND, Restore.FROM_EVENTS);
        data.table("report", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.KEPT);
        data.redo(
                EventType.REPORT_CREATED,
                ReportEvent.class,
                (event, lost) -> intake.store(
                        cases.lock(event.caseId()).orElseGet(() -> new ReportCase(event)),
                        event,
                        new Report(event, null, null)));
        data.redo(
                EventType.CASE_ESCALATED,
                CaseEvent.class,
                (event, lost) -> cases.lock(event.caseId()).ifPresent(found -> found.escalate(lost.time())));
        data.redo(EventType.CASE_RESOLVED, CaseEvent.class, (event, lost) -> {
            pending.drop(event.caseId(), event.userId());
            cases.lock(event.caseId())
                    .ifPresent(found -> found.resolve(event.actorId(), requireNonNull(event.action()), lost.time()));
            // Hibernate inserts before it updates, and the user's next case cannot be inserted while this one is
            // unresolved.
            cases.flush();
        });
    }
}
