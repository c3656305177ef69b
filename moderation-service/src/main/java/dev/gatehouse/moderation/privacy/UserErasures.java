package dev.gatehouse.moderation.privacy;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.UserErased;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.kit.recovery.Differences;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.userdata.Erasures;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.moderation.audit.NewAuditEntry;
import dev.gatehouse.moderation.invites.InviteService;
import dev.gatehouse.moderation.report.ReportTexts;
import dev.gatehouse.moderation.sanction.Decision;
import dev.gatehouse.moderation.sanction.Decisions;
import dev.gatehouse.moderation.sanction.PendingDecisions;
import dev.gatehouse.moderation.sanction.SanctionHistory;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/** Begins erasures, and finishes this service's part once the other two have finished theirs. So an erasure that is done here is done everywhere. */
@Singleton
class UserErasures implements FeatureData {
    private final Erasures erasures;
    private final Decisions decisions;
    private final PendingDecisions pending;
    private final SanctionHistory sanctions;
    private final WorkspaceService workspaces;
    private final InviteService invites;
    private final AuditLog audit;
    private final Outbox outbox;
    private final Sql sql;
    private final Differences differences;
    private final ReportTexts reports;

    UserErasures(
            Erasures erasures,
            Decisions decisions,
            PendingDecisions pending,
            SanctionHistory sanctions,
            WorkspaceService workspaces,
            InviteService invites,
            AuditLog audit,
            Outbox outbox,
            Sql sql,
            Differences differences,
            ReportTexts reports) {
        this.reports = reports;
        this.differences = differences;
        this.erasures = erasures;
        this.decisions = decisions;
        this.pending = pending;
        this.sanctions = sanctions;
        this.workspaces = workspaces;
        this.invites = invites;
        this.audit = audit;
        this.outbox = outbox;
        this.sql = sql;
    }

    enum Status implements WireEnum {
        RUNNING,
        DONE
    }

    /** {@code heldCases} counts the unresolved cases whose texts by or about the user are yet to be erased. */
    record View(UserId userId, Status status, long heldCases) {}

    record NoMetadata() implements NewAuditEntry.Metadata {}

    @Override
    public void declare(DataDeclaration data) {
        // The log takes texts from both other services' events, so theirs must be gone first. Both are asked each time,
        // so that they work at once.
        data.eraseOnlyWhen(erasure -> List.of(
                        workspaces.call(api -> api.finishErasure(erasure)),
                        invites.call(api -> api.finishErasure(erasure)))
                .stream()
                .allMatch(Success::success));
        data.redo(EventType.USER_ERASED, UserErased.class, (erased, lost) -> {
            pending.drop(new Decision.OnErasure(erased.userId()).id(), erased.userId());
            log(lost.id(), erased);
            // A later event's entry copies from the rows as they are by then, so they are erased in the order of the
            // events too.
            erasures.redo(Erasure.of(erased));
        });
        data.afterRestore(this::matchWorkspaceService);
    }

    View erase(Caller caller, UserId user) {
        workspaces.call(api -> api.authorizeErasure(caller.actor()));
        invites.requireConfigured();
        decisions.erase(() -> sql.lock("erasure", user.value()), caller.actor(), user, sanctions.hasAny(user));
        return view(user, caller);
    }

    View status(Caller caller, UserId user) {
        workspaces.call(api -> api.authorizeErasure(caller.actor()));
        return view(user, caller);
    }

    /** A repeat's outcome is the same erasure again, so the entry and the event are written once. */
    void record(@Observes Decided settled) {
        UserErased erased = settled.outcome().erasure();
        if (erased != null && erasures.schedule(Erasure.of(erased))) {
            announce(erased);
        }
    }

    /** Finds the erasures whose events were lost with the outbox. Their author is unknown, so they are recorded as made by {@code system}. */
    private void matchWorkspaceService() {
        for (List<Erasure> page = erasuresAfter("");
                !page.isEmpty();
                page = erasuresAfter(page.get(page.size() - 1).userId().value())) {
            for (Erasure erasure : page) {
                if (erasures.scheduleLost(erasure)) {
                    differences.note("Erased only elsewhere", erasure.userId());
                    erasures.redo(erasure);
                    announce(
                            new UserErased(UserId.SYSTEM, erasure.userId(), erasure.erasedAt(), erasure.addressHash()));
                }
            }
        }
    }

    private List<Erasure> erasuresAfter(String user) {
        return workspaces.call(api -> api.erasures(new Erasure.After(user)));
    }

    private void announce(UserErased erased) {
        log(Ulids.next(), erased);
        outbox.append(EventType.USER_ERASED, erased.userId(), erased);
    }

    private View view(UserId user, Caller viewer) {
        boolean done = erasures.isDone(user)
                .orElseThrow(() -> Reason.ERASURE_NOT_FOUND.because("user_id has not been erased."));
        return new View(user, done ? Status.DONE : Status.RUNNING, reports.heldCases(user, viewer.id(), !done));
    }

    private void log(String id, UserErased erased) {
        audit.append(List.of(new NewAuditEntry(
                id, null, erased.actorId(), AuditAction.ERASE_USER, erased.userId(), new NoMetadata())));
    }
}
