package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.internal.SanctionSearch;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.search.SearchIndex;
import dev.gatehouse.workspace.search.SearchQuery;
import dev.gatehouse.workspace.search.TwoWaySearch;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Finds sanctions by their targets' names, which only this service knows. Someone who was never a member is found only by id. */
@Singleton
class RestrictionSearch {
    private static final String ROWS = "(SELECT *, sanction_id AS id FROM restriction) r";
    private static final String AMONG = """
            SELECT r.*, sanction_id AS id FROM unnest(?) AS u (id),
                LATERAL (SELECT * FROM restriction WHERE user_id = u.id AND scope_id = ? AND kind = ? OFFSET 0) r
            WHERE sanction_id < ?
            """;
    private static final String MATCHING = """
            SELECT id, kind FROM (%%s) r
            WHERE %s AND (r.user_id = ? OR coalesce(
                (SELECT concat(m.search_keys, (SELECT search_keys FROM profile WHERE user_id = m.user_id)) FROM member m
                 WHERE m.workspace_id = r.workspace_id AND m.user_id = r.user_id AND m.ban_id IS NULL),
                (SELECT search_keys FROM former_member f WHERE f.workspace_id = r.workspace_id AND f.user_id = r.user_id),
                (SELECT search_keys FROM profile p WHERE r.workspace_id IS NULL AND p.user_id = r.user_id)) LIKE ANY (?))
            """.formatted(RestrictionSql.inForce("?"));

    private final SearchIndex index;
    private final Sql sql;
    private final Clock clock;

    RestrictionSearch(SearchIndex index, Sql sql, Clock clock) {
        this.index = index;
        this.sql = sql;
        this.clock = clock;
    }

    List<SanctionId> find(SanctionSearch search) {
        SearchQuery query = new SearchQuery(search.query(), search.addresses());
        Scope scope = search.scope();
        return new TwoWaySearch<>(
                        budget -> index.people(query, scope.workspaceId(), budget),
                        users -> new Keyset.Query(
                                AMONG, List.of(users, scope.id(), search.kind(), search.below()), "id DESC"),
                        budget -> new Keyset(ROWS)
                                .in("scope_id", scope.id())
                                .in("kind", search.kind())
                                .newestFirst("", search.below(), budget),
                        selected -> selected.within(
                                        MATCHING + " ORDER BY " + selected.order() + " LIMIT " + search.rows(),
                                        clock.instant(),
                                        query.text(),
                                        query.patterns())
                                .list(sql, row -> new SanctionId(row.text("id"))))
                .find(sql, search.rows());
    }
}
