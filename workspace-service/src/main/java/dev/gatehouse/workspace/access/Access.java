package dev.gatehouse.workspace.access;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Action;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Clock;
import java.util.List;

/** Reads rights in a workspace from the database each time, which is why a ban holds at once. */
@ApplicationScoped
public class Access {
    private final Standings standings;
    private final Sql sql;
    private final Clock clock;
    private final Turns turns;

    Access(Standings standings, Sql sql, Clock clock, Turns turns) {
        this.turns = turns;
        this.standings = standings;
        this.sql = sql;
        this.clock = clock;
    }

    /** For reads, which take no lock. */
    public Standing require(Actor actor, WorkspaceId workspace, Action action) {
        return AccessPolicy.require(standing(actor, workspace), action);
    }

    public Standings.Described requireView(Actor actor, WorkspaceId workspace) {
        Standings.Described found = standings
                .described(new Standings.Question(Subject.caller(actor), workspace))
                .orElseThrow(ApiException::workspaceNotFound);
        AccessPolicy.require(found.standing(), Action.VIEW_WORKSPACE);
        return found;
    }

    /** For changes. Rights are read after the lock is won, so they cannot change before the commit. */
    public Standing lockAndRequire(Actor actor, WorkspaceId workspace, Action action) {
        lock(workspace);
        return require(actor, workspace, action);
    }

    /** Puts all changes of one workspace in a line. Readers do not wait for it. */
    @Transactional(TxType.MANDATORY)
    public void lock(WorkspaceId workspace) {
        if (!tryLock(workspace)) {
            throw ApiException.workspaceNotFound();
        }
    }

    /** For the routes that name no workspace. The others learn it with the caller's standing. */
    public void requireNotPlatformBanned(Actor actor) {
        String banned = """
                SELECT FROM restriction
                WHERE user_id = ? AND scope_id = '' AND scope = 'PLATFORM' AND (until IS NULL OR until > ?)
                """;
        if (sql.any(banned, actor.id(), clock.instant())) {
            throw AccessPolicy.platformBanned();
        }
    }

    public void requirePlatformAdmin(Actor actor) {
        requireNotPlatformBanned(actor);
        if (!actor.platformAdmin()) {
            throw Reason.INSUFFICIENT_ROLE.because("This needs the role platform-admin.");
        }
    }

    public void requirePlatformService(Actor actor) {
        requireNotPlatformBanned(actor);
        if (!actor.platformService()) {
            throw Reason.INSUFFICIENT_ROLE.because("This needs the role platform-service.");
        }
    }

    public Standing standing(Actor caller, WorkspaceId workspace) {
        return standings(List.of(Subject.caller(caller)), workspace).get(0);
    }

    public Standing standingOf(UserId user, WorkspaceId workspace) {
        return standingsOf(List.of(user), workspace).get(0);
    }

    public List<Standing> standingsOf(List<UserId> users, WorkspaceId workspace) {
        return standings(users.stream().map(Subject::absent).toList(), workspace);
    }

    boolean tryLock(WorkspaceId workspace) {
        turns.take(workspace);
        return sql.any("SELECT FROM workspace WHERE id = ? FOR NO KEY UPDATE", workspace);
    }

    /** One query, in the order given. */
    public List<Standing> standings(List<Subject> users, WorkspaceId workspace) {
        return standings
                .inWorkspaces(
                        users.stream()
                                .map(user -> new Standings.Question(user, workspace))
                                .toList(),
                        null)
                .stream()
                .map(standing -> standing.orElseThrow(ApiException::workspaceNotFound))
                .toList();
    }
}
