package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.db.Keyset;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Scope;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.rest.Page;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.common.rest.Pager;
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
    private static final String IN_FORCE = """
            SELECT * FROM sanction
            WHERE state = 'ACTIVE' AND (expires_at IS NULL OR expires_at > ?) AND scope_id = ? AND scope = ? AND kind = ?
            """;

    private final People people;
    private final Sql sql;
    private final Clock clock;

    ActiveSanctions(People people, Sql sql, Clock clock) {
        this.people = people;
        this.sql = sql;
        this.clock = clock;
    }

    public Optional<Sanction> find(Venue venue, SanctionKind kind, UserId user) {
        return sql.first(
                IN_FORCE + " AND user_id = ?",
                Sanction::from,
                clock.instant(),
                venue.scopeId(),
                venue.scope(),
                kind,
                user);
    }

    /** Newest first. */
    public Page<Sanction> page(Venue venue, SanctionKind kind, PageRequest request) {
        Pager pager = new Pager(kind + " of " + venue.scopeId(), request.cursor(), request.limit());
        List<Sanction> rows = new Keyset("sanction")
                .in("scope_id", venue.scopeId())
                .in("kind", kind)
                .where(
                        "state = 'ACTIVE' AND scope = ? AND (expires_at IS NULL OR expires_at > ?)",
                        venue.scope(),
                        clock.instant())
                .newestFirst("", pager.below(), pager.rowsToFetch())
                .list(sql, Sanction::from);
        return pager.page(rows, sanction -> sanction.id().value());
    }

    /** A page with the names that the venue's workspace may see. */
    public <T> Page<T> page(Venue venue, SanctionKind kind, PageRequest request, BiFunction<Sanction, Names, T> view) {
        Page<Sanction> page = page(venue, kind, request);
        Names names = people.lookUp(venue.workspaceId(), page.items().stream().flatMap(Sanction::people));
        return page.map(sanction -> view.apply(sanction, names));
    }

    public List<UserId> hiddenAuthors(WorkspaceId workspace) {
        return sql.list(
                IN_FORCE + " AND hide_messages",
                row -> row.user("user_id"),
                clock.instant(),
                workspace,
                Scope.WORKSPACE,
                SanctionKind.BAN);
    }
}
