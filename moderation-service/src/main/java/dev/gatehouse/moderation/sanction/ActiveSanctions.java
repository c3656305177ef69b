package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.InForce;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads the sanctions that are in force. Callers check rights. */
@Singleton
public class ActiveSanctions {
    /** A condition on the table {@code sanction}, whose one parameter is the current time. */
    public static final String IN_FORCE = "state = 'ACTIVE' AND " + InForce.at("expires_at", "?");

    private static final String IN_SCOPE =
            "SELECT * FROM sanction WHERE " + IN_FORCE + " AND scope_id = ? AND scope = ? AND kind = ?";

    private final People people;
    private final Sql sql;
    private final Clock clock;

    ActiveSanctions(People people, Sql sql, Clock clock) {
        this.people = people;
        this.sql = sql;
        this.clock = clock;
    }

    public Optional<Sanction> find(Scope scope, SanctionKind kind, UserId user) {
        return sql.first(
                IN_SCOPE + " AND user_id = ?", Sanction::from, clock.instant(), scope.id(), scope.type(), kind, user);
    }

    /** Returns a page of sanctions, newest first. */
    public Page<Sanction> page(Scope scope, SanctionKind kind, PageRequest request) {
        Pager pager = new Pager(kind + " of " + scope.id(), request.cursor(), request.limit());
        List<Sanction> rows = new Keyset("sanction")
                .in("scope_id", scope.id())
                .in("kind", kind)
                .where(IN_FORCE + " AND scope = ?", clock.instant(), scope.type())
                .newestFirst("", pager.below(), pager.rowsToFetch())
                .list(sql, Sanction::from);
        return pager.page(rows, sanction -> sanction.id().value());
    }

    /** Returns a page of views, with the profiles that may be shown in the scope's workspace. */
    public <T> Page<T> page(Scope scope, SanctionKind kind, PageRequest request, BiFunction<Sanction, Names, T> view) {
        Page<Sanction> page = page(scope, kind, request);
        Names names = people.lookUp(scope.workspaceId(), page.items().stream().flatMap(Sanction::people));
        return page.map(sanction -> view.apply(sanction, names));
    }
}
