package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.event.CaseEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.moderation.sanction.PendingDecisions;
import jakarta.inject.Singleton;

@Singleton
class ReportData implements FeatureData {
    private final ReportIntake intake;
    private final CaseRepository cases;
    private final PendingDecisions pending;
    private final OwnReports own;
    private final CaseClosings closings;
    private final ReportTexts texts;

    ReportData(
            ReportIntake intake,
            CaseRepository cases,
            PendingDecisions pending,
            OwnReports own,
            CaseClosings closings,
            ReportTexts texts) {
        this.intake = intake;
        this.cases = cases;
        this.pending = pending;
        this.own = own;
        this.closings = closings;
        this.texts = texts;
    }

    @Override
    public void declare(DataDeclaration data) {
        // Claims have no events. A report outlives its channel, of which it shows only the id.
        data.table("report_case", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        data.table("report", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.KEPT)
                .exportedAs("reports", this::export)
                .erasedBy(texts::erase);
        data.keepInPurge("report_case", ReportCase.OUTLIVES_WORKSPACE);
        data.keepInPurge(
                "report", "SELECT " + ReportCase.OUTLIVES_WORKSPACE + " FROM report_case c WHERE c.id = case_id");
        data.redo(
                EventType.REPORT_CREATED,
                ReportEvent.class,
                (event, lost) -> intake.store(
                        cases.lock(event.caseId()).orElseGet(() -> new ReportCase(event)),
                        event,
                        Report.restored(event)));
        data.redo(
                EventType.CASE_ESCALATED,
                CaseEvent.class,
                (event, lost) -> cases.lock(event.caseId()).ifPresent(found -> found.escalate(lost.time())));
        data.redo(EventType.CASE_RESOLVED, CaseEvent.class, (event, lost) -> {
            pending.drop(event.caseId(), event.userId());
            closings.close(
                    event.caseId(), event.actorId(), requireNonNull(event.action()), event.reportCount(), lost.time());
        });
    }

    /** A platform admin must not learn from someone's export that they have been reported. */
    private Page<Report.View> export(ExportQuery query) {
        return own.list(query.userId(), new PageRequest(query.cursor(), (long) Limits.PAGE_SIZE))
                .filter(report -> !report.userId().equals(query.viewer()));
    }
}
