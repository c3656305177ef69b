package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.internal.SanctionSearch;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Stretch;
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
            WHERE sanction_id < ? ORDER BY sanction_id DESC
            """;
    private static final String WITH_KEYS = """
            SELECT * FROM (SELECT candidate.*, coalesce(
                (SELECT concat(m.search_keys, (SELECT search_keys FROM profile WHERE user_id = m.user_id)) FROM member m
                 WHERE m.workspace_id = candidate.workspace_id AND m.user_id = candidate.user_id AND m.ban_id IS NULL),
                (SELECT search_keys FROM former_member WHERE workspace_id = candidate.workspace_id AND user_id = candidate.user_id),
                (SELECT search_keys FROM profile WHERE candidate.workspace_id IS NULL AND user_id = candidate.user_id)) AS keys
                OFFSET 0) r
            WHERE\s""";

    private final SearchIndex index;
    private final Sql sql;
    private final Clock clock;

    RestrictionSearch(SearchIndex index, Sql sql, Clock clock) {
        this.index = index;
        this.sql = sql;
        this.clock = clock;
    }

    Stretch<SanctionId> find(SanctionSearch search) {
        SearchQuery query = new SearchQuery(search.query(), search.addresses());
        Scope scope = search.scope();
        Conditions matching =
                query.addTo(new Conditions().and(RestrictionSql.inForce("?"), clock.instant()), "user_id = ?", "keys");
        return new TwoWaySearch<>(
                        List.of(budget -> index.people(query, scope.workspaceId(), budget)),
                        (below, users) -> new Keyset.Query(AMONG, List.of(users, scope.id(), search.kind(), below), ""),
                        (below, budget) -> new Keyset(ROWS)
                                .in("scope_id", scope.id())
                                .in("kind", search.kind())
                                .newestFirst("", below, budget),
                        new RowFilter<>(
                                sql,
                                WITH_KEYS + matching.sql(),
                                List.of(matching.parameters()),
                                row -> new SanctionId(row.text("id"))))
                .find(search.below(), search.rows());
    }
}
