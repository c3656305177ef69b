package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.SanctionSearch;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.InForce;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sanctions that are in force. Callers check rights. */
@Singleton
public class ActiveSanctions {
    /** A condition on the table {@code sanction}, whose one parameter is the current time. */
    public static final String IN_FORCE = "state = 'ACTIVE' AND " + InForce.at("expires_at", "?");

    private static final String IN_SCOPE = "SELECT * FROM sanction WHERE indexed_by((scope_id, user_id)) AND "
            + IN_FORCE + " AND scope_id = ? AND scope = ? AND kind = ?";

    private static final String OF_USERS = """
            SELECT s.* FROM unnest(?) AS u (id),
            LATERAL (SELECT * FROM sanction WHERE indexed_by((scope_id, user_id)) AND user_id = u.id AND %s AND scope_id = ? AND scope = ? AND kind = ? OFFSET 0) s
            """.formatted(IN_FORCE);

    private final People people;
    private final Sql sql;
    private final Clock clock;
    private final WorkspaceService workspaces;

    ActiveSanctions(People people, Sql sql, Clock clock, WorkspaceService workspaces) {
        this.people = people;
        this.sql = sql;
        this.clock = clock;
        this.workspaces = workspaces;
    }

    public Optional<Sanction> find(Scope scope, SanctionKind kind, UserId user) {
        return sql.first(
                IN_SCOPE + " AND user_id = ?", Sanction::from, clock.instant(), scope.id(), scope.type(), kind, user);
    }

    /** Returns the sanctions of those of the users who have one. No user may be named twice. */
    public List<Sanction> findAll(Scope scope, SanctionKind kind, List<UserId> users) {
        return sql.list(OF_USERS, Sanction::from, users, clock.instant(), scope.id(), scope.type(), kind);
    }

    /** Returns up to {@code rows} of the workspace bans that an import made, oldest first. */
    public List<Sanction> ofImport(WorkspaceId workspace, String importId, int rows) {
        return new Keyset("sanction")
                .in("import_id", importId)
                .where(
                        "ended_at IS NULL AND " + InForce.at("expires_at", "?") + " AND workspace_id = ?",
                        clock.instant(),
                        workspace)
                .oldestFirst("", Pager.ABOVE_ALL, rows)
                .list(sql, Sanction::from);
    }

    /** Returns all of a scope's sanctions of one kind, newest first, a batch at a time. */
    public Stream<List<Sanction>> all(Scope scope, SanctionKind kind) {
        return ScanBudget.all(
                Pager.ABOVE_ALL,
                (id, rows) -> below(scope, kind, id, rows),
                sanction -> sanction.id().value());
    }

    /** Returns up to {@code rows} sanctions with ids below {@code below}. Many may have run out since the expiry job's last turn. */
    private Stretch<Sanction> below(Scope scope, SanctionKind kind, String below, int rows) {
        Conditions inForce = new Conditions().and(IN_FORCE + " AND scope = ?", clock.instant(), scope.type());
        return ScanBudget.find(
                below,
                rows,
                List.of(RowFilter.where(sql, inForce, Sanction::from)
                        .scanning((id, budget) -> new Keyset("sanction")
                                .in("scope_id", scope.id())
                                .in("kind", kind)
                                .where("state = 'ACTIVE'")
                                .newestFirst("", id, budget))));
    }

    /**
     * Returns a page of views, newest first, with the profiles that may be shown in the scope's workspace.
     *
     * @param nonAdmin the caller if they rank below admin. They may not be allowed to see addresses, and never search by them
     */
    public <T> Page<T> page(
            Scope scope,
            SanctionKind kind,
            ListRequest request,
            @Nullable Actor nonAdmin,
            BiFunction<Sanction, Names, T> view) {
        Pager pager = new Pager(kind + " of " + scope.id(), request.cursor(), request.limit());
        String query = request.search();
        Page<Sanction> page = query == null
                ? pager.page(
                        rows(scope, kind, request.userId(), pager),
                        sanction -> sanction.id().value())
                : search(
                        new SanctionSearch(scope, kind, query, nonAdmin == null, pager.below(), pager.rowsToFetch()),
                        pager);
        Names names = people.lookUp(scope.workspaceId(), page.items().stream().flatMap(Sanction::people), nonAdmin);
        return page.map(sanction -> view.apply(sanction, names));
    }

    private Stretch<Sanction> rows(Scope scope, SanctionKind kind, @Nullable UserId user, Pager pager) {
        if (user != null) {
            return Stretch.of(
                    find(scope, kind, user)
                            .filter(sanction -> sanction.id().value().compareTo(pager.below()) < 0)
                            .stream()
                            .toList());
        }
        return below(scope, kind, pager.below(), pager.rowsToFetch());
    }

    /** Only workspace-service knows names, so it finds the ids. */
    private Page<Sanction> search(SanctionSearch search, Pager pager) {
        Stretch<SanctionId> found = workspaces.call(api -> api.searchSanctions(search));
        Page<SanctionId> ids = pager.page(found, SanctionId::value);
        return new Page<>(
                sql.list(
                        "SELECT * FROM sanction WHERE id = ANY (?) AND ended_at IS NULL ORDER BY id DESC",
                        Sanction::from,
                        ids.items()),
                ids.nextCursor());
    }
}
