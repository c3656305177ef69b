package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.search.SearchIndex;
import dev.gatehouse.workspace.search.SearchQuery;
import dev.gatehouse.workspace.search.SearchRequest;
import dev.gatehouse.workspace.search.TwoWaySearch;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets platform admins find any workspace by its name or id, newest first. */
@Singleton
class WorkspaceSearch {
    private static final String AMONG =
            "SELECT * FROM (SELECT * FROM workspace WHERE id = ANY (?) OFFSET 0) among WHERE id < ? ORDER BY id DESC";

    private final Access access;
    private final SearchIndex index;
    private final WorkspaceStore store;
    private final Sql sql;

    WorkspaceSearch(Access access, SearchIndex index, WorkspaceStore store, Sql sql) {
        this.access = access;
        this.index = index;
        this.store = store;
        this.sql = sql;
    }

    Page<WorkspaceView> find(Actor caller, SearchRequest request) {
        access.requirePlatformAdmin(caller);
        Pager pager = new Pager("workspaces", request.cursor(), request.limit());
        Optional<SearchQuery> query = SearchQuery.parse(request.query());
        Conditions matching = new Conditions();
        query.ifPresent(typed -> typed.addTo(matching, "id = upper(? COLLATE \"C\")", "search_keys"));
        Stretch<WorkspaceId> found = new TwoWaySearch<>(
                        query.<TwoWaySearch.Index>map(typed -> budget -> index.workspaces(typed, budget)).stream()
                                .toList(),
                        (below, ids) -> new Keyset.Query(AMONG, List.of(ids, below), ""),
                        (below, budget) -> new Keyset("workspace").newestFirst("", below, budget),
                        RowFilter.where(sql, matching, row -> new WorkspaceId(row.text("id"))))
                .find(pager.below(), pager.rowsToFetch());
        Page<WorkspaceId> page = pager.page(found, WorkspaceId::value);
        return new Page<>(store.views(page.items(), Map.of()), page.nextCursor());
    }
}
