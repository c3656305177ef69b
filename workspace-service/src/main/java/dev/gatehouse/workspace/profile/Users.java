package dev.gatehouse.workspace.profile;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.search.SearchIndex;
import dev.gatehouse.workspace.search.SearchQuery;
import dev.gatehouse.workspace.search.SearchRequest;
import dev.gatehouse.workspace.search.TwoWaySearch;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows users to themselves, and lets platform admins find any known user. */
@Singleton
class Users {
    private static final String DETAILS =
            """
            SELECT p.user_id, p.display_name, p.email, p.picture, p.platform_admin, p.platform_service,
                   r.sanction_id IS NOT NULL AS is_banned, r.until
            FROM (SELECT candidate.*) p LEFT JOIN LATERAL (SELECT * FROM restriction r WHERE %s OFFSET 0) r ON true
            """.formatted(RestrictionSql.of("p.user_id", ScopeType.PLATFORM, "''", SanctionKind.BAN, "?"));
    private static final String AMONG =
            "SELECT * FROM (SELECT *, user_id AS id FROM profile WHERE user_id = ANY (?) OFFSET 0) among WHERE id > ? ORDER BY id";
    private static final String ALL = "SELECT *, user_id AS id FROM profile WHERE user_id > ? ORDER BY user_id LIMIT ";

    private final Access access;
    private final SearchIndex index;
    private final Sql sql;
    private final Clock clock;

    Users(Access access, SearchIndex index, Sql sql, Clock clock) {
        this.access = access;
        this.index = index;
        this.sql = sql;
        this.clock = clock;
    }

    record Self(UserId userId, String displayName, @Nullable String email, List<PlatformRole> platformRoles) {}

    record UserView(
            UserId userId,
            String displayName,
            @Nullable String email,
            @Nullable String avatarUrl,
            List<PlatformRole> platformRoles,
            @JsonProperty("is_banned") boolean isBanned,
            @Nullable Instant suspendedUntil) {}

    /** Checks no right, because a banned user may ask too. */
    Self self(Actor caller) {
        return sql.first(
                        "SELECT display_name, email, roles_revoked_at FROM profile WHERE user_id = ?",
                        row -> {
                            Actor actor = caller.withoutRevokedRoles(row.timeOrNull("roles_revoked_at"));
                            return new Self(
                                    caller.id(),
                                    row.text("display_name"),
                                    row.textOrNull("email"),
                                    PlatformRole.of(actor.platformAdmin(), actor.platformService()));
                        },
                        caller.id())
                // The profile is missing only if the database has been restored since this token was first seen.
                .orElseGet(() -> new Self(
                        caller.id(),
                        caller.id().value(),
                        null,
                        PlatformRole.of(caller.platformAdmin(), caller.platformService())));
    }

    /** Returns a page of users, in the order of their ids. */
    Page<UserView> find(Actor caller, SearchRequest request) {
        access.requirePlatformAdmin(caller);
        Pager pager = Pager.overText("users", request.cursor(), request.limit());
        Optional<SearchQuery> query = SearchQuery.parse(request.query()).map(typed -> typed.matchingAddresses(true));
        Conditions matching = new Conditions();
        query.ifPresent(typed -> typed.addTo(matching, "p.user_id = ?", "p.search_keys"));
        Keyset.Query test = new Keyset.Query(DETAILS, List.of(clock.instant()), "")
                .within("%s WHERE " + matching.sql(), matching.parameters());
        Stretch<UserView> found = new TwoWaySearch<>(
                        query.<TwoWaySearch.Index>map(typed -> budget -> index.people(typed, null, budget)).stream()
                                .toList(),
                        (above, ids) -> new Keyset.Query(AMONG, List.of(ids, above), ""),
                        (above, budget) -> new Keyset.Query(ALL + budget, List.of(above), ""),
                        new RowFilter<>(sql, test.sql(), test.parameters(), Users::view))
                .find(pager.above(), pager.rowsToFetch());
        return pager.page(found, user -> user.userId().value());
    }

    private static UserView view(Row row) {
        return new UserView(
                row.user("user_id"),
                row.text("display_name"),
                row.textOrNull("email"),
                row.textOrNull("picture"),
                PlatformRole.of(row.flag("platform_admin"), row.flag("platform_service")),
                row.flag("is_banned"),
                row.timeOrNull("until"));
    }
}
