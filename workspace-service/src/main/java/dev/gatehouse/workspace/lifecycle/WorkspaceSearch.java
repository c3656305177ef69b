package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.search.SearchIndex;
import dev.gatehouse.workspace.search.SearchQuery;
import dev.gatehouse.workspace.search.SearchRequest;
import dev.gatehouse.workspace.search.TwoWaySearch;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Lets platform admins find any workspace by its name or id, newest first. */
@Singleton
class WorkspaceSearch {
    private static final String MATCHES = """
            SELECT id FROM (%s) w WHERE id = upper(? COLLATE "C") OR search_keys LIKE ANY (?) ORDER BY id DESC
            """;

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
        int rows = pager.rowsToFetch();
        IntFunction<Keyset.Query> scan = budget -> new Keyset("workspace").newestFirst("", pager.below(), budget);
        List<WorkspaceId> found = SearchQuery.parse(request.query())
                .map(query -> new TwoWaySearch<>(
                                budget -> index.workspaces(query, budget),
                                ids -> new Keyset.Query(
                                        "SELECT * FROM (SELECT * FROM workspace WHERE id = ANY (?) OFFSET 0) among WHERE id < ?",
                                        List.of(ids, pager.below()),
                                        "id DESC"),
                                scan,
                                workspaces -> ids(
                                        workspaces.within(MATCHES + " LIMIT " + rows, query.text(), query.patterns())))
                        .find(sql, rows))
                .orElseGet(() -> ids(scan.apply(rows).within("SELECT id FROM (%s) w ORDER BY id DESC")));
        Page<WorkspaceId> page = pager.page(found, WorkspaceId::value);
        return new Page<>(store.views(page.items(), Map.of()), page.nextCursor());
    }

    private List<WorkspaceId> ids(Keyset.Query query) {
        return query.list(sql, row -> new WorkspaceId(row.text("id")));
    }
}
