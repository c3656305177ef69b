package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.event.CaseEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.moderation.sanction.PendingDecisions;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class ReportData implements FeatureData {
    private final ReportIntake intake;
    private final CaseRepository cases;
    private final PendingDecisions pending;
    private final OwnReports own;
    private final Sql sql;

    ReportData(ReportIntake intake, CaseRepository cases, PendingDecisions pending, OwnReports own, Sql sql) {
        this.own = own;
        this.sql = sql;
        this.intake = intake;
        this.cases = cases;
        this.pending = pending;
    }

    @Override
    public void declare(DataDeclaration data) {
        // Claims have no events. A report outlives its channel, of which it shows only the id.
        data.table("report_case", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        data.table("report", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.KEPT)
                .exportedAs("reports", this::export)
                .erasedBy(this::eraseTexts);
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

    /** A platform admin must not learn from someone's export that they have been reported. */
    private Page<Report.View> export(ExportQuery query) {
        return own.list(query.userId(), new PageRequest(query.cursor(), (long) Limits.PAGE_SIZE))
                .filter(report -> !report.userId().equals(query.viewer()));
    }

    private void eraseTexts(ErasurePass pass) {
        for (String byOrAbout : List.of("indexed_by(reporter_id) AND reporter_id = ?", "user_id = ?")) {
            sql.updateInBatches(
                    "report",
                    "comment = NULL, evidence = NULL",
                    byOrAbout + " AND (comment IS NOT NULL OR evidence IS NOT NULL) AND created_at < ?",
                    pass.user(),
                    pass.until());
        }
    }
}
