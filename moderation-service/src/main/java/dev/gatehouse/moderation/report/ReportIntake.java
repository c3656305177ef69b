package dev.gatehouse.moderation.report;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.review.ReportAnswer;
import dev.gatehouse.contract.review.ReportQuestion;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.runtime.concurrent.Batcher;
import dev.gatehouse.runtime.concurrent.WaitingRoom;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Files reports. Those of one workspace share a transaction, so a raid's thousands hold only one connection. */
@Singleton
class ReportIntake {
    private final WaitingRoom<WorkspaceId> waiting = new WaitingRoom<>("This workspace", WaitingRoom.USUAL_PLACES);
    private final Batcher<WorkspaceId, Filing, Result> batcher = new Batcher<>(this::fileAll);
    private final WorkspaceService workspaces;
    private final CaseRepository cases;
    private final ReportRepository reports;
    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;
    private final IdempotencyKeys keys;

    ReportIntake(
            WorkspaceService workspaces,
            CaseRepository cases,
            ReportRepository reports,
            Outbox outbox,
            Sql sql,
            Clock clock,
            IdempotencyKeys keys) {
        this.workspaces = workspaces;
        this.cases = cases;
        this.reports = reports;
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
        this.keys = keys;
    }

    private record Filing(
            UserId actor,
            ReportRequest.Content content,
            ReportAnswer allowed,
            @Nullable IdempotencyKey key) {}

    private sealed interface Result {
        record Filed(Report.View report) implements Result {}

        record Refused(ApiException refusal) implements Result {}
    }

    Report.View file(Caller caller, WorkspaceId workspace, ReportRequest request, @Nullable IdempotencyKey key) {
        ReportRequest.Content content = request.validate();
        ReportAnswer allowed;
        try {
            allowed = workspaces.call(api -> api.authorizeReport(new ReportQuestion(
                    caller.actor(), workspace, request.reporterId(), content.userId(), request.channelId())));
        } catch (ApiException refusal) {
            // The reporter may have left since the first request, or the channel may be gone.
            if (refusal.reason() == Reason.TARGET_NOT_MEMBER || refusal.reason() == Reason.CHANNEL_NOT_FOUND) {
                return keys.earlierOrThrow(key, Report.View.class, refusal);
            }
            throw refusal;
        }
        Filing filing = new Filing(caller.id(), content, allowed, key);
        Result result = waiting.call(workspace, () -> batcher.call(workspace, filing));
        if (result instanceof Result.Refused refused) {
            throw refused.refusal();
        }
        return ((Result.Filed) result).report();
    }

    private List<Result> fileAll(WorkspaceId workspace, List<Filing> filings) {
        return QuarkusTransaction.requiringNew().call(() -> {
            // Without this lock, two replicas could both open a user's case, or both take a reporter's last report.
            sql.lock("reports", workspace.value());
            List<ReportEvent> created = new ArrayList<>();
            List<Result> filed = new ArrayList<>();
            filings.forEach(filing -> filed.add(fileOnce(workspace, filing, created)));
            // The events come last, so that no case is locked after the event counter. A resolution locks them in that
            // order too.
            outbox.append(EventType.REPORT_CREATED, workspace, created);
            return filed;
        });
    }

    /** A refusal comes before any write, and must not fail the other filings of the transaction. */
    private Result fileOnce(WorkspaceId workspace, Filing filing, List<ReportEvent> created) {
        try {
            return new Result.Filed(keys.once(
                    filing.key(),
                    Report.View.class,
                    () -> fileOne(workspace, filing, created).view(ReportStatus.OPEN, Names.NONE, null)));
        } catch (ApiException refusal) {
            return new Result.Refused(refusal);
        }
    }

    private Report fileOne(WorkspaceId workspace, Filing filing, List<ReportEvent> created) {
        ReportRequest.Content content = filing.content();
        ReportAnswer allowed = filing.allowed();
        Optional<ReportCase> unresolved = cases.lockUnresolved(workspace, content.userId())
                // A statement that waited for a resolution does not see the case that it left open.
                .or(() -> cases.lockUnresolved(workspace, content.userId()));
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
        Report report = new Report(event, content.comment(), content.evidence());
        Optional<Report> earlier = unresolved.flatMap(unused -> reports.sameAs(report));
        if (earlier.isPresent()) {
            return earlier.get();
        }
        if (allowed.reporterId() != null && !reports.hasRoom(workspace, allowed.reporterId())) {
            throw Reason.QUOTA_EXCEEDED.because("A reporter may have at most " + Limits.OPEN_REPORTS
                    + " open reports in a workspace. Wait until moderators have resolved some.");
        }
        ReportCase itsCase = unresolved.orElseGet(() -> new ReportCase(event));
        if (allowed.forPlatform()) {
            itsCase.keepOnPlatform();
        }
        store(itsCase, event, report);
        created.add(event);
        return report;
    }

    void store(ReportCase itsCase, ReportEvent event, Report report) {
        itsCase.add(event);
        report.placeAt(itsCase.version());
        cases.persist(itsCase);
        reports.persist(report);
    }
}
