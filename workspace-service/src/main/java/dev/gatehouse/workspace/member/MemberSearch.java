package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.workspace.search.SearchIndex;
import dev.gatehouse.workspace.search.SearchQuery;
import dev.gatehouse.workspace.search.TwoWaySearch;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the present or former members who pass a filter, in the order in which they joined. */
@Singleton
class MemberSearch {
    private static final String SANCTIONED = """
            SELECT r.user_id FROM unnest(?) AS place, LATERAL (
                SELECT user_id FROM restriction WHERE indexed_by((scope_id, kind)) AND scope_id = place AND kind = ? OFFSET 0) r
            LIMIT ?
            """;

    private final SearchIndex index;
    private final Sql sql;
    private final Clock clock;

    MemberSearch(SearchIndex index, Sql sql, Clock clock) {
        this.index = index;
        this.sql = sql;
        this.clock = clock;
    }

    /** Returns up to {@code rows} members who follow the one whose id is {@code last}, which is empty at the start. */
    Stretch<MemberView> find(MemberFilter filter, String last, int rows) {
        if (filter.status() != MemberStatus.BANNED) {
            return find(
                    filter.status() == MemberStatus.FORMER ? MemberSource.FORMER : MemberSource.MEMBERS,
                    filter,
                    last,
                    rows);
        }
        // A workspace's ban makes a former member, whereas a platform ban leaves the membership.
        return Stretch.merge(
                Stream.of(MemberSource.values())
                        .map(source -> find(source, filter, last, rows))
                        .toList(),
                filter.newestFirst() ? Order.NEWEST : Order.OLDEST,
                rows,
                MemberView::id);
    }

    private Stretch<MemberView> find(MemberSource source, MemberFilter filter, String last, int rows) {
        return new TwoWaySearch<>(
                        indexes(source, filter),
                        (after, users) -> among(source, filter, after, users),
                        (after, budget) -> scan(source, filter, after, budget),
                        test(source, filter))
                .find(last, rows);
    }

    /** Returns the ways to list the users who may pass the filter. With none, only a scan can find them. */
    private List<TwoWaySearch.Index> indexes(MemberSource source, MemberFilter filter) {
        WorkspaceId workspace = filter.viewer().workspace();
        List<TwoWaySearch.Index> indexes = new ArrayList<>();
        SearchQuery query = filter.query();
        if (query != null) {
            indexes.add(budget -> index.people(query, workspace, budget));
        }
        if (filter.status() == MemberStatus.TIMED_OUT) {
            indexes.add(budget -> sanctioned(List.of(workspace.value()), SanctionKind.TIMEOUT, budget));
        } else if (filter.status() == MemberStatus.BANNED) {
            List<String> scopes = source == MemberSource.FORMER
                    ? List.of(workspace.value(), Scope.PLATFORM.id())
                    : List.of(Scope.PLATFORM.id());
            indexes.add(budget -> sanctioned(scopes, SanctionKind.BAN, budget));
        }
        return indexes;
    }

    private Optional<Set<String>> sanctioned(List<String> scopes, SanctionKind kind, int budget) {
        return Optional.of(sql.list(SANCTIONED, row -> row.text("user_id"), scopes, kind, budget))
                .filter(users -> users.size() < budget)
                .map(Set::copyOf);
    }

    private static Keyset.Query among(MemberSource source, MemberFilter filter, String last, Set<String> users) {
        return source.among(filter.viewer().workspace(), users)
                .within(
                        "%s WHERE m.id > ? AND m.id < ? ORDER BY m.id" + (filter.newestFirst() ? " DESC" : ""),
                        filter.above(last),
                        filter.below(last));
    }

    private static Keyset.Query scan(MemberSource source, MemberFilter filter, String last, int rows) {
        Keyset members =
                new Keyset(source.table()).in("workspace_id", filter.viewer().workspace());
        if (filter.inviteId() != null) {
            members.in("invite_id", filter.inviteId());
        } else if (source == MemberSource.MEMBERS && filter.role() != null) {
            members.in("role", filter.role());
        }
        return filter.newestFirst()
                ? members.newestFirst(filter.above(last), filter.below(last), rows)
                : members.oldestFirst(filter.above(last), filter.below(last), rows);
    }

    private RowFilter<MemberView> test(MemberSource source, MemberFilter filter) {
        Conditions passing = new Conditions()
                .andIfGiven("role = ?", filter.role())
                .andIfGiven("invite_id = ?", filter.inviteId())
                .andIfGiven("created_at > ?", filter.joinedAfter())
                .andIfGiven("created_at < ?", filter.joinedBefore())
                .andIfGiven("status = ?", filter.status());
        if (filter.status() != null && source == MemberSource.MEMBERS) {
            passing.and("present");
        }
        if (filter.query() != null) {
            filter.query().addTo(passing, "user_id = ?", "keys");
        }
        Keyset.Query test = source.withDetails(new Keyset.Query("SELECT candidate.*", List.of(), ""), clock.instant())
                .within("SELECT * FROM (%s) person WHERE " + passing.sql(), passing.parameters());
        return new RowFilter<>(sql, test.sql(), test.parameters(), row -> MemberView.from(row, filter.viewer()));
    }
}
