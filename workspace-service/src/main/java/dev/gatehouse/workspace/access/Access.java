package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads rights in a workspace from the database each time, which is why a ban holds at once. */
@ApplicationScoped
public class Access {
    private static final String ON_PLATFORM = "SELECT (SELECT roles_revoked_at FROM profile WHERE user_id = ?), "
            + RestrictionSql.isPlatformBanned("?") + " AS banned";

    private final StandingReader standings;
    private final Sql sql;
    private final Clock clock;
    private final WorkspaceWriteQueue writeQueue;

    Access(StandingReader standings, Sql sql, Clock clock, WorkspaceWriteQueue writeQueue) {
        this.writeQueue = writeQueue;
        this.standings = standings;
        this.sql = sql;
        this.clock = clock;
    }

    /** For reads, which take no lock. */
    public Standing require(Actor actor, WorkspaceId workspace, Action action) {
        return AccessPolicy.require(standing(actor, workspace), action);
    }

    public StandingReader.Described requireView(Actor actor, WorkspaceId workspace) {
        StandingReader.Described found = standings
                .described(new StandingReader.Question(Subject.caller(actor), workspace))
                .orElseThrow(ApiException::workspaceNotFound);
        AccessPolicy.require(found.standing(), Action.VIEW_WORKSPACE);
        return found;
    }

    /** For changes. Rights are read after the lock is won, so they cannot change before the commit. */
    public Standing lockAndRequire(Actor actor, WorkspaceId workspace, Action action) {
        return lockAndRequire(actor, workspace, standing -> AccessPolicy.require(standing, action));
    }

    /** The rule is also applied before the lock, so that those who will be refused take no place in the line for it. */
    public Standing lockAndRequire(Actor actor, WorkspaceId workspace, UnaryOperator<Standing> rule) {
        lock(
                workspace,
                beforeTheLock(() -> rule.apply(standing(actor, workspace))).user());
        return rule.apply(standing(actor, workspace));
    }

    /** For a command, whose sender asked for these rights a moment ago. */
    public Standing lockAndConfirm(Actor actor, WorkspaceId workspace, Action action) {
        lock(workspace, actor);
        return require(actor, workspace, action);
    }

    /** One user's creations wait for the lock on their quota, and must not each hold a connection meanwhile. */
    @Transactional(TxType.MANDATORY)
    public void queueToCreate(Actor actor) {
        if (!actor.hasPlatformRole()) {
            writeQueue.take(actor.id(), actor);
        }
    }

    /** Reads outside the transaction, which must hold no connection while it waits for its turn. */
    public static <T> T beforeTheLock(Callable<T> read) {
        return QuarkusTransaction.suspendingExisting().call(read);
    }

    /** Puts all changes of one workspace in a line. Readers do not wait for it. The actor is null for a job or a batch. */
    public void lock(WorkspaceId workspace, @Nullable Actor actor) {
        if (!tryLock(workspace, actor)) {
            throw ApiException.workspaceNotFound();
        }
    }

    /** For the routes that name no workspace; the others learn it with the caller's standing. Returns the actor less any revoked roles. */
    public Actor requireNotPlatformBanned(Actor actor) {

        return sql.first(
                        ON_PLATFORM,
                        row -> {
                            if (row.flag("banned")) {
                                throw AccessPolicy.platformBanned();
                            }
                            return actor.lessRevoked(row.timeOrNull("roles_revoked_at"));
                        },
                        actor.id(),
                        actor.id(),
                        clock.instant())
                .orElseThrow();
    }

    public void requirePlatformAdmin(Actor actor) {
        if (!requireNotPlatformBanned(actor).platformAdmin()) {
            throw Reason.INSUFFICIENT_ROLE.because("This needs the role platform-admin.");
        }
    }

    public void requirePlatformService(Actor actor) {
        if (!requireNotPlatformBanned(actor).platformService()) {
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

    /** False if there is no such workspace. */
    @Transactional(TxType.MANDATORY)
    public boolean tryLock(WorkspaceId workspace, @Nullable Actor actor) {
        writeQueue.take(workspace, actor);
        return sql.any("SELECT FROM workspace WHERE id = ? FOR NO KEY UPDATE", workspace);
    }

    /** One query, in the order given. */
    public List<Standing> standings(List<Subject> users, WorkspaceId workspace) {
        return standings
                .inWorkspaces(
                        users.stream()
                                .map(user -> new StandingReader.Question(user, workspace))
                                .toList(),
                        null)
                .stream()
                .map(standing -> standing.orElseThrow(ApiException::workspaceNotFound))
                .toList();
    }
}
