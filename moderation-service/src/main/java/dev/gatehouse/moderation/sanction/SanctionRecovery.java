package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.SanctionEvent;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.Ulids;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Enforced;
import dev.gatehouse.common.recovery.Differences;
import dev.gatehouse.common.rest.Pager;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a restored ledger say what its events said, and then what workspace-service enforces. */
@Singleton
public class SanctionRecovery {
    private static final String IN_FORCE_BETWEEN = """
            SELECT * FROM sanction s
            WHERE state = 'ACTIVE' AND id > ? AND id <= ? AND (expires_at IS NULL OR expires_at > ?)
              AND NOT EXISTS (SELECT FROM workspace_purge WHERE workspace_id = s.workspace_id)
              AND NOT EXISTS (SELECT FROM channel_purge WHERE channel_id = s.scope_id)
            """;

    private final Ledger ledger;
    private final Announcements announcements;
    private final PendingSanctions pending;
    private final WorkspaceService workspaces;
    private final Differences differences;
    private final Sql sql;
    private final Clock clock;

    SanctionRecovery(
            Ledger ledger,
            Announcements announcements,
            PendingSanctions pending,
            WorkspaceService workspaces,
            Differences differences,
            Sql sql,
            Clock clock) {
        this.ledger = ledger;
        this.announcements = announcements;
        this.pending = pending;
        this.workspaces = workspaces;
        this.differences = differences;
        this.sql = sql;
        this.clock = clock;
    }

    public void redo(ReceivedEvent lost) {
        SanctionEvent event = lost.data(SanctionEvent.class);
        Stage stage = Stage.of(lost.type(), event);
        Sanction sanction = new Sanction(
                event.sanctionId(),
                event.venue(),
                lost.type().sanctionKind(),
                event.userId(),
                event.actorId(),
                event.reason(),
                event.reasonDetail(),
                event.hideMessages(),
                event.createdAt(),
                event.expiresAt());
        // A command that the backup has as pending was settled by this event, or before it.
        pending.drop(sanction);
        if (stage == Stage.IMPOSED) {
            ledger.insert(List.of(sanction));
        } else {
            ledger.markEnded(stage, event.actorId(), List.of(sanction.id()), lost.time());
        }
        announcements.log(stage, event.actorId(), List.of(sanction), null, lost::id);
    }

    /** For changes whose events were lost with the outbox. Who made them and why is not known any more. */
    public void matchEnforcement() {
        String above = "";
        while (!above.equals(Pager.ABOVE_ALL)) {
            SanctionId from = new SanctionId(above);
            List<Enforced> page = workspaces.call(api -> api.enforced(new Enforced.After(from)));
            above = page.isEmpty()
                    ? Pager.ABOVE_ALL
                    : page.get(page.size() - 1).id().value();
            Instant now = clock.instant();
            match(
                    sql.list(IN_FORCE_BETWEEN, Sanction::from, from, above, now),
                    page.stream()
                            .filter(enforced ->
                                    enforced.until() == null || enforced.until().isAfter(now))
                            .toList());
        }
    }

    /** A target with a pending command is left to the sweeper. */
    private void match(List<Sanction> listed, List<Enforced> enforced) {
        Set<SanctionId> listedIds = listed.stream().map(Sanction::id).collect(Collectors.toSet());
        Set<SanctionId> enforcedIds = enforced.stream().map(Enforced::id).collect(Collectors.toSet());
        for (Sanction sanction : listed) {
            if (!enforcedIds.contains(sanction.id())
                    && !pending.isPending(sanction.venue(), sanction.kind(), sanction.userId())) {
                differences.note("Listed but not enforced", sanction);
                ledger.end(Stage.LIFTED, UserId.SYSTEM, List.of(sanction.id()), null);
            }
        }
        for (Enforced found : enforced) {
            if (!listedIds.contains(found.id()) && !pending.isPending(found.venue(), found.kind(), found.userId())) {
                differences.note("Enforced but not listed", found);
                sql.update("DELETE FROM sanction WHERE id = ?", found.id());
                ledger.impose(
                        List.of(new Sanction(
                                found.id(),
                                found.venue(),
                                found.kind(),
                                found.userId(),
                                UserId.SYSTEM,
                                null,
                                null,
                                found.hideMessages(),
                                Ulids.timeOf(found.id().value()),
                                found.until())),
                        List.of());
            }
        }
    }
}
