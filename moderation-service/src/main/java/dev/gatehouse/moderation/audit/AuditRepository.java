package dev.gatehouse.moderation.audit;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.paging.Pager;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked for names.
class AuditRepository implements PanacheRepositoryBase<AuditEntry, String> {
    /** Returns up to {@code rows} matching entries with ids below {@code id}, newest first. */
    List<AuditEntry> below(String id, @Nullable WorkspaceId workspace, AuditQuery filter, int rows) {
        if (filter.targetId() == null) {
            return below(id, workspace, filter, null, rows);
        }
        // A ULID may be given in lower case, so both spellings are searched. Each gets its own query, because a
        // combined one would not use the index.
        String given = filter.targetId().value();
        return Stream.of(given, Ulids.parse(given).orElse(given))
                .distinct()
                .flatMap(target -> below(id, workspace, filter, target, rows).stream())
                .sorted(Comparator.comparing(AuditEntry::id).reversed())
                .limit(rows)
                .toList();
    }

    private List<AuditEntry> below(
            String id, @Nullable WorkspaceId workspace, AuditQuery filter, @Nullable String target, int rows) {
        Keyset entries = new Keyset("audit_entry");
        if (workspace != null) {
            entries.in("workspace_id", workspace.value());
        }
        // The filters are ordered most selective first, and the first one chooses the index.
        Map<String, String> equal = new LinkedHashMap<>();
        Optional.ofNullable(target).ifPresent(value -> equal.put("target_id", value));
        Optional.ofNullable(filter.actorId()).ifPresent(actor -> equal.put("actor_id", actor.value()));
        Optional.ofNullable(filter.action()).ifPresent(action -> equal.put("action", action.name()));
        equal.keySet().stream()
                .findFirst()
                .ifPresent(column -> entries.in(column, requireNonNull(equal.remove(column))));
        equal.forEach((column, value) -> entries.where(column + " = ?", value));
        // The lower bound is exclusive. Dropping the id's last character gives a value that sorts just before it.
        String above =
                filter.since() == null ? "" : Ulids.firstAt(filter.since()).replaceFirst(".$", "");
        String below = filter.until() == null ? id : Collections.min(List.of(id, Ulids.firstAt(filter.until())));
        return entries.newestFirst(above, below, rows).entities(getSession(), AuditEntry.class);
    }

    boolean hasEntries(WorkspaceId workspace) {
        return !new Keyset("audit_entry")
                .in("workspace_id", workspace)
                .newestFirst("", Pager.ABOVE_ALL, 1)
                .entities(getSession(), AuditEntry.class)
                .isEmpty();
    }
}
