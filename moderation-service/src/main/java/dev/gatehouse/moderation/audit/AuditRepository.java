package dev.gatehouse.moderation.audit;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Indexes;
import dev.gatehouse.kit.db.Keyset;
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
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional // So that no connection is held while workspace-service is asked for names.
class AuditRepository implements PanacheRepositoryBase<AuditEntry, String> {
    private final Indexes indexes;

    AuditRepository(Indexes indexes) {
        this.indexes = indexes;
    }

    /** Newest first. */
    List<AuditEntry> below(String id, @Nullable WorkspaceId workspace, AuditQuery filter, int rows) {
        if (filter.targetId() == null) {
            return below(id, workspace, filter, null, rows);
        }
        // Our own ids may be given in lower case. One query for both spellings would not keep to an index.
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
        } else {
            // Always true. It opens the platform's indexes, which the planner must not take for one workspace's log.
            entries.where("target_type <> ''");
        }
        // The likeliest to be rare comes first, and chooses the index.
        Map<String, String> equal = new LinkedHashMap<>();
        Optional.ofNullable(target).ifPresent(value -> equal.put("target_id", value));
        Optional.ofNullable(filter.actorId()).ifPresent(actor -> equal.put("actor_id", actor.value()));
        Optional.ofNullable(filter.action()).ifPresent(action -> equal.put("action", action.name()));
        equal.keySet().stream()
                .findFirst()
                .filter(column -> workspace != null || indexes.areBuilt())
                .ifPresent(column -> entries.in(column, requireNonNull(equal.remove(column))));
        equal.forEach((column, value) -> entries.where(column + " = ?", value));
        // An id less its last character sorts just before it.
        String above =
                filter.since() == null ? "" : Ulids.firstAt(filter.since()).replaceFirst(".$", "");
        String below = filter.until() == null ? id : Collections.min(List.of(id, Ulids.firstAt(filter.until())));
        Keyset.Query query = entries.newestFirst(above, below, rows);
        NativeQuery<AuditEntry> page = getSession().createNativeQuery(query.sql(), AuditEntry.class);
        for (int i = 0; i < query.parameters().size(); i++) {
            page.setParameter(i + 1, query.parameters().get(i));
        }
        return page.list();
    }

    boolean hasEntries(WorkspaceId workspace) {
        return find("workspaceId", workspace).firstResultOptional().isPresent();
    }
}
