package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.search.SearchIndex;
import dev.gatehouse.workspace.search.SearchQuery;
import dev.gatehouse.workspace.search.TwoWaySearch;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Reads the present or former members who pass a filter, in the order in which they joined. */
@Singleton
class MemberSearch {
    private static final String SANCTIONED = """
            SELECT r.user_id FROM unnest(?) AS place, LATERAL (
                SELECT user_id FROM restriction WHERE indexed_by((scope_id, kind)) AND scope_id = place AND kind = ? ORDER BY sanction_id LIMIT ?) r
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
    List<MemberView> find(MemberFilter filter, String last, int rows) {
        if (filter.status() != MemberStatus.BANNED) {
            return find(
                    filter.status() == MemberStatus.FORMER ? MemberSource.FORMER : MemberSource.MEMBERS,
                    filter,
                    last,
                    rows);
        }
        // A workspace's ban makes a former member, whereas a platform ban leaves the membership.
        Comparator<MemberView> oldestFirst = Comparator.comparing(MemberView::id);
        return Stream.of(MemberSource.values())
                .flatMap(source -> find(source, filter, last, rows).stream())
                .sorted(filter.newestFirst() ? oldestFirst.reversed() : oldestFirst)
                .limit(rows)
                .toList();
    }

    private List<MemberView> find(MemberSource source, MemberFilter filter, String last, int rows) {
        Function<Keyset.Query, List<MemberView>> read = selected -> read(source, selected, filter, last, rows);
        IntFunction<Keyset.Query> scan = budget -> scan(source, filter, last, budget);
        return candidates(source, filter)
                .map(candidates -> new TwoWaySearch<>(
                                candidates,
                                users -> source.among(
                                        filter.viewer().workspace(), users, filter.newestFirst() ? "id DESC" : "id"),
                                scan,
                                read)
                        .find(sql, rows))
                .orElseGet(() -> read.apply(scan.apply(Integer.MAX_VALUE)));
    }

    /** Returns a way to list the users who may pass the filter, unless only a scan can find them. */
    private Optional<IntFunction<List<String>>> candidates(MemberSource source, MemberFilter filter) {
        WorkspaceId workspace = filter.viewer().workspace();
        SearchQuery query = filter.query();
        Optional<IntFunction<List<String>>> byStatus = sanctionedCandidates(source, filter);
        if (query == null) {
            return byStatus;
        }
        // Either list holds every match, so the first that fits the budget will do.
        return Optional.of(budget -> byStatus.map(sanctioned -> sanctioned.apply(budget))
                .filter(users -> users.size() < budget)
                .orElseGet(() -> index.people(query, workspace, budget)));
    }

    private Optional<IntFunction<List<String>>> sanctionedCandidates(MemberSource source, MemberFilter filter) {
        WorkspaceId workspace = filter.viewer().workspace();
        if (filter.status() == MemberStatus.TIMED_OUT) {
            return Optional.of(budget -> sanctioned(List.of(workspace.value()), SanctionKind.TIMEOUT, budget));
        }
        List<String> scopes = source == MemberSource.FORMER
                ? List.of(workspace.value(), Scope.PLATFORM.id())
                : List.of(Scope.PLATFORM.id());
        return filter.status() == MemberStatus.BANNED
                ? Optional.of(budget -> sanctioned(scopes, SanctionKind.BAN, budget))
                : Optional.empty();
    }

    private List<String> sanctioned(List<String> scopes, SanctionKind kind, int budget) {
        return sql.list(SANCTIONED, row -> row.text("user_id"), scopes, kind, budget);
    }

    private Keyset.Query scan(MemberSource source, MemberFilter filter, String last, int rows) {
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

    private List<MemberView> read(
            MemberSource source, Keyset.Query selected, MemberFilter filter, String last, int rows) {
        Conditions passing = new Conditions()
                .and("id > ? AND id < ?", filter.above(last), filter.below(last))
                .andIfGiven("role = ?", filter.role())
                .andIfGiven("invite_id = ?", filter.inviteId())
                .andIfGiven("created_at > ?", filter.joinedAfter())
                .andIfGiven("created_at < ?", filter.joinedBefore())
                .andIfGiven("status = ?", filter.status());
        if (filter.status() != null && source == MemberSource.MEMBERS) {
            passing.and("present");
        }
        if (filter.query() != null) {
            passing.and(
                    "(user_id = ? OR keys LIKE ANY (?))",
                    filter.query().text(),
                    filter.query().patterns());
        }
        // OFFSET 0 keeps the conditions out of the scan, so that it stays in its index's order and stops at the limit.
        return source.withDetails(selected, clock.instant())
                .within(
                        "SELECT * FROM (%s ORDER BY " + selected.order() + " OFFSET 0) listed WHERE " + passing.sql()
                                + " ORDER BY " + selected.order() + " LIMIT " + rows,
                        passing.parameters())
                .list(sql, row -> MemberView.from(row, filter.viewer()));
    }
}
