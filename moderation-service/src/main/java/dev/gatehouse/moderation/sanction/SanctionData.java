package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.recovery.Differences;
import dev.gatehouse.moderation.audit.AuditLog;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * After a restore, replays the lost sanction events, and then compares the result with what workspace-service enforces.
 */
@Singleton
class SanctionData implements FeatureData {
    private static final String IN_FORCE_BETWEEN = """
    SELECT * FROM sanction s WHERE id > ? AND id <= ? AND %s
    AND NOT EXISTS (SELECT FROM workspace_purge WHERE workspace_id = s.workspace_id OFFSET 0)
    AND NOT EXISTS (SELECT FROM channel_purge WHERE channel_id = s.scope_id OFFSET 0)
    """.formatted(ActiveSanctions.IN_FORCE);

    private final SanctionSettlement settlement;
    private final SanctionStore store;
    private final PendingSanctions pending;
    private final AuditLog audit;
    private final WorkspaceService workspaces;
    private final Differences differences;
    private final Sql sql;
    private final Clock clock;

    SanctionData(
            SanctionSettlement settlement,
            SanctionStore store,
            PendingSanctions pending,
            AuditLog audit,
            WorkspaceService workspaces,
            Differences differences,
            Sql sql,
            Clock clock) {
        this.settlement = settlement;
        this.store = store;
        this.pending = pending;
        this.audit = audit;
        this.workspaces = workspaces;
        this.differences = differences;
        this.sql = sql;
        this.clock = clock;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("sanction", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.DELETED)
                .exportedElsewhere()
                .erasedBy(store::eraseTexts);
        // The sweeper deletes the rows of pending_command, which an erasure waits for, and ChannelPurge those of
        // channel_purge.
        data.table("pending_command", Purge.BY_FEATURE, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        data.table("channel_purge", Purge.BY_FEATURE, Restore.FROM_EVENTS, ChannelRows.DELETED)
                .noUserData();
        for (SanctionKind kind : SanctionKind.values()) {
            data.redo(
                    kind.imposed().event(),
                    SanctionEvent.class,
                    (event, lost) -> redo(SanctionChange.IMPOSED, kind, event, lost));
            data.redo(
                    kind.updated().event(),
                    SanctionEvent.class,
                    (event, lost) -> redo(SanctionChange.UPDATED, kind, event, lost));
            data.redo(
                    kind.lifted().event(),
                    SanctionEvent.class,
                    (event, lost) -> redo(
                            event.replaced() == null ? SanctionChange.LIFTED : SanctionChange.REPLACED,
                            kind,
                            event,
                            lost));
            data.redo(
                    kind.expired().event(),
                    SanctionEvent.class,
                    (event, lost) -> redo(SanctionChange.EXPIRED, kind, event, lost));
        }
        data.afterRestore(this::matchRestrictions);
    }

    private void redo(SanctionChange change, SanctionKind kind, SanctionEvent event, ReceivedEvent lost) {
        Sanction sanction = new Sanction(
                event.sanctionId(),
                event.scope(),
                kind,
                event.userId(),
                event.actorId(),
                event.reason(),
                event.reasonDetail(),
                event.hideMessages(),
                event.createdAt(),
                event.expiresAt(),
                new Explanation(event.statement(), event.category(), Boolean.TRUE.equals(event.automated()))
                        .unlessNone(),
                event.importId(),
                null);
        // If the backup has a pending command for this target, it was settled by this event or before it.
        pending.drop(sanction);
        if (change == SanctionChange.UPDATED) {
            store.lockActive(sanction.id()).ifPresent(old -> {
                Sanction current = SanctionEdit.to(event).applyTo(old, event.actorId());
                store.update(old, current, lost.time());
                audit.append(List.of(SanctionEvents.updateEntry(lost.id(), event.actorId(), old, current)));
            });
            return;
        }
        if (change == SanctionChange.IMPOSED) {
            store.insert(List.of(sanction));
        } else {
            store.markEnded(change, event.actorId(), List.of(sanction.id()), lost.time());
        }
        audit.append(new SanctionEvents(change, event.actorId(), List.of(sanction)).auditEntries(null, lost::id));
    }

    /**
     * Compares the active sanctions with workspace-service's restrictions, to find changes whose events were lost with
     * the outbox. Their author and reason are unknown, so they are recorded as made by {@code system}.
     */
    private void matchRestrictions() {
        String above = "";
        while (!above.equals(Pager.ABOVE_ALL)) {
            SanctionId from = new SanctionId(above);
            List<Restriction> page = workspaces.call(api -> api.restrictions(new Restriction.After(from)));
            above = page.isEmpty()
                    ? Pager.ABOVE_ALL
                    : page.get(page.size() - 1).id().value();
            Instant now = clock.instant();
            match(
                    sql.list(IN_FORCE_BETWEEN, Sanction::from, from, above, now),
                    page.stream()
                            .filter(restriction -> restriction.until().isInForceAt(now))
                            .toList());
        }
    }

    /**
     * Lifts each sanction that has no restriction, records a sanction for each restriction that has none, and takes
     * a restriction's end and hiding where they differ. Targets
     * with a pending command are skipped, because the sweeper will settle them.
     */
    private void match(List<Sanction> listed, List<Restriction> enforced) {
        Map<SanctionId, Sanction> listedById =
                listed.stream().collect(Collectors.toMap(Sanction::id, sanction -> sanction));
        Set<SanctionId> enforcedIds = enforced.stream().map(Restriction::id).collect(Collectors.toSet());
        for (Sanction sanction : listed) {
            if (!enforcedIds.contains(sanction.id())
                    && !pending.isPending(sanction.scope(), sanction.kind(), sanction.userId())) {
                differences.note("Listed but not enforced", sanction);
                settlement.recordEnded(SanctionChange.LIFTED, UserId.SYSTEM, List.of(sanction.id()), null);
            }
        }
        for (Restriction found : enforced) {
            Sanction sanction = listedById.get(found.id());
            if ((sanction != null && agree(sanction, found))
                    || pending.isPending(found.scope(), found.kind(), found.userId())) {
                continue;
            }
            // A sanction that is not listed may still have its row, if an update that lengthened it was lost.
            if (store.lockActive(found.id()).isPresent()) {
                differences.note("Enforced on other terms", found);
                settlement.recordUpdated(
                        UserId.SYSTEM,
                        found.id(),
                        new SanctionEdit(found.until(), found.hideMessages(), null, null, null, null));
            } else {
                differences.note("Enforced but not listed", found);
                store.delete(found.id());
                settlement.recordImposed(List.of(bySystem(found)));
            }
        }
    }

    private static boolean agree(Sanction sanction, Restriction restriction) {
        return Objects.equals(sanction.expiresAt(), restriction.end())
                && sanction.hideMessages() == restriction.hideMessages();
    }

    private static Sanction bySystem(Restriction found) {
        return new Sanction(
                found.id(),
                found.scope(),
                found.kind(),
                found.userId(),
                UserId.SYSTEM,
                null,
                null,
                found.hideMessages(),
                Ulids.timeOf(found.id().value()),
                found.end(),
                null);
    }
}
