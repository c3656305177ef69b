package dev.gatehouse.moderation.report;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.review.EvidenceSource;
import dev.gatehouse.contract.review.ReportAnswer;
import dev.gatehouse.contract.review.ReportQuestion;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.runtime.concurrent.Batcher;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Files reports. Those of one workspace share a transaction, so a raid's thousands hold only one connection. */
@Singleton
class ReportIntake {
    private final Batcher<WorkspaceId, Filing, Optional<Report>> batcher = new Batcher<>(this::fileAll);
    private final WorkspaceService workspaces;
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;

    ReportIntake(
            WorkspaceService workspaces,
            CaseRepository cases,
            ReportRepository reports,
            Outbox outbox,
            Sql sql,
            Clock clock) {
        this.workspaces = workspaces;
        this.cases = cases;
        this.reports = reports;
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
    }

    private record Filing(UserId actor, ReportRequest.Content content, ReportAnswer allowed) {}

    Report.View file(Caller caller, WorkspaceId workspace, ReportRequest request) {
        ReportRequest.Content content = request.validate();
        ReportAnswer allowed = workspaces.callNewRoute(api -> api.authorizeReport(new ReportQuestion(
                caller.actor(), workspace, request.reporterId(), content.userId(), request.channelId())));
        Report report = batcher.call(workspace, new Filing(caller.id(), content, allowed))
                .orElseThrow(() -> Reason.QUOTA_EXCEEDED.because("A reporter may have at most " + Limits.OPEN_REPORTS
                        + " open reports in a workspace. Wait until moderators have resolved some."));
        return allowed.source() == EvidenceSource.REPORTER
                ? report.view(ReportStatus.OPEN, Names.NONE, null)
                : report.viewWithoutTexts();
    }

    /** Returns each filing's report, or empty where its reporter has too many. */
    private List<Optional<Report>> fileAll(WorkspaceId workspace, List<Filing> filings) {
        return QuarkusTransaction.requiringNew().call(() -> {
            // Without this lock, two replicas could both open a user's case, or both take a reporter's last report.
            sql.lock("reports", workspace.value());
            List<ReportEvent> created = new ArrayList<>();
            List<Optional<Report>> filed = new ArrayList<>();
            filings.forEach(filing -> filed.add(fileOne(workspace, filing, created)));
            // The events come last, so that no case is locked after the event counter. A resolution locks them in that
            // order too.
            outbox.append(EventType.REPORT_CREATED, workspace, created);
            return filed;
        });
    }

    private Optional<Report> fileOne(WorkspaceId workspace, Filing filing, List<ReportEvent> created) {
        ReportRequest.Content content = filing.content();
        ReportAnswer allowed = filing.allowed();
        Optional<ReportCase> unresolved = cases.lockUnresolved(workspace, content.userId());
        ReportEvent event = new ReportEvent(
                workspace,
                Ulids.next(),
                content.userId(),
                allowed.reporterId(),
                content.category(),
                allowed.channelId(),
                content.messageId(),
                allowed.source(),
                clock.instant(),
                filing.actor(),
                unresolved.map(ReportCase::id).orElseGet(Ulids::next),
                allowed.reviewerRank());
        Optional<Report> earlier = unresolved.flatMap(unused -> reports.sameAs(event));
        earlier.ifPresent(report -> report.confirm(allowed.source(), content.evidence()));
        if (earlier.isPresent()
                || (allowed.reporterId() != null && !reports.hasRoom(workspace, allowed.reporterId()))) {
            return earlier;
        }
        Report report = new Report(event, content.comment(), content.evidence());
        store(unresolved.orElseGet(() -> new ReportCase(event)), event, report);
        created.add(event);
        return Optional.of(report);
    }

    void store(ReportCase itsCase, ReportEvent event, Report report) {
        itsCase.add(event);
        cases.persist(itsCase);
        reports.persist(report);
    }
}
