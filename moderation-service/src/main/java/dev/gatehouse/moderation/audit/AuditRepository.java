package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.Stretch;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked for names.
class AuditRepository implements PanacheRepositoryBase<AuditEntry, String> {
    private static final String NOT_OWN = "(target_id <> ? OR action <> ALL (?))";

    private final Sql sql;

    AuditRepository(Sql sql) {
        this.sql = sql;
    }

    /** A filter on one column. Each such column has an index.
     *
     * @param hiddenFrom the viewer, if a match would tell them the author of their own sanction. Those entries are left out before the
     *     rows are counted, because a short page or a cursor would give them away too
     */
    private record Equal(
            String column, Object value, @Nullable UserId hiddenFrom) {
        Equal(String column, Object value) {
            this(column, value, null);
        }
    }

    /** Returns up to {@code rows} matching entries with ids below {@code id}, newest first. */
    Stretch<AuditEntry> below(String id, @Nullable WorkspaceId workspace, AuditQuery filter, UserId viewer, int rows) {
        if (filter.targetId() == null) {
            return below(id, workspace, filter, viewer, null, rows);
        }
        // A ULID may be given in lower case, so both spellings are searched. Each gets its own query, because a
        // combined one would not use the index.
        String given = filter.targetId().value();
        return Stretch.merge(
                Stream.of(given, Ulids.parse(given).orElse(given))
                        .distinct()
                        .map(target -> below(id, workspace, filter, viewer, target, rows))
                        .toList(),
                Order.NEWEST,
                rows,
                AuditEntry::id);
    }

    private Stretch<AuditEntry> below(
            String id,
            @Nullable WorkspaceId workspace,
            AuditQuery filter,
            UserId viewer,
            @Nullable String target,
            int rows) {
        List<Equal> filters = new ArrayList<>();
        Optional.ofNullable(target).ifPresent(value -> filters.add(new Equal("target_id", value)));
        Optional.ofNullable(filter.actorId())
                .ifPresent(actor -> filters.add(new Equal(
                        "actor_id", actor, actor.equals(viewer) || actor.equals(UserId.SYSTEM) ? null : viewer)));
        Optional.ofNullable(filter.action()).ifPresent(action -> filters.add(new Equal("action", action)));
        if (filters.size() <= 1) {
            return Stretch.of(load(indexed(id, workspace, filter, filters, rows)));
        }
        // No index serves two filters, so their indexes take turns. The one with the rarest value gets furthest.
        Conditions all = new Conditions();
        for (Equal one : filters) {
            all.and(one.column() + " = ?", one.value());
            if (one.hiddenFrom() != null) {
                all.and(NOT_OWN, one.hiddenFrom(), OwnEntries.GUARDED);
            }
        }
        RowFilter<String> matching = RowFilter.where(sql, all, row -> row.text("id"));
        Stretch<String> ids = ScanBudget.find(
                id,
                rows,
                filters.stream()
                        .map(one -> matching.scanning(
                                (after, budget) -> indexed(after, workspace, filter, List.of(one), budget)))
                        .toList());
        return new Stretch<>(
                load(Keyset.Query.byIds("audit_entry", "id", ids.matches()).within("%s ORDER BY id DESC")),
                ids.stoppedAt());
    }

    /** Selects the entries below {@code id} in the filter's span of time, by the index of one column or of none. */
    private static Keyset.Query indexed(
            String id, @Nullable WorkspaceId workspace, AuditQuery filter, List<Equal> column, int rows) {
        Keyset entries = new Keyset("audit_entry");
        if (workspace != null) {
            entries.in("workspace_id", workspace);
        }
        for (Equal one : column) {
            entries.in(one.column(), one.value());
            if (one.hiddenFrom() != null) {
                entries.where(NOT_OWN, one.hiddenFrom(), OwnEntries.GUARDED);
            }
        }
        // The lower bound is exclusive. Dropping the id's last character gives a value that sorts just before it.
        String above =
                filter.since() == null ? "" : Ulids.firstAt(filter.since()).replaceFirst(".$", "");
        String below = filter.until() == null ? id : Collections.min(List.of(id, Ulids.firstAt(filter.until())));
        return entries.newestFirst(above, below, rows);
    }

    boolean hasEntries(WorkspaceId workspace) {
        return !load(new Keyset("audit_entry").in("workspace_id", workspace).newestFirst("", Pager.ABOVE_ALL, 1))
                .isEmpty();
    }

    private List<AuditEntry> load(Keyset.Query entries) {
        return entries.entities(getSession(), AuditEntry.class);
    }
}
