package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Checks rights in a workspace, and takes the workspace's lock for changes. Rights are never cached, so a ban applies
 * at once.
 */
@ApplicationScoped
public class Access {
    private static final String ON_PLATFORM = "SELECT p.roles_revoked_at, p.erased_at, "
            + RestrictionSql.notice(RestrictionSql.of("?", ScopeType.PLATFORM, "''", SanctionKind.BAN, "?"))
            + " AS ban FROM (SELECT) one LEFT JOIN profile p ON p.user_id = ?";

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

    /** Throws unless the actor may take the action. Takes no lock, so use it for reads. */
    public Standing require(Actor actor, WorkspaceId workspace, Action action) {
        return AccessPolicy.require(standing(actor, workspace), action);
    }

    public StandingReader.StandingWithWorkspace requireView(Actor actor, WorkspaceId workspace) {
        StandingReader.StandingWithWorkspace found = standings
                .withWorkspaces(List.of(new StandingReader.Question(Subject.caller(actor), workspace)))
                .get(0)
                .orElseThrow(ApiException::workspaceNotFound);
        AccessPolicy.require(found.standing(), Action.VIEW_WORKSPACE);
        return found;
    }

    /**
     * Locks the workspace for a change, and throws unless the actor may take the action. Rights are read under the
     * lock, so they cannot change before the commit.
     */
    public Standing lockAndRequire(Actor actor, WorkspaceId workspace, Action action) {
        return lockAndRequire(actor, workspace, standing -> AccessPolicy.require(standing, action));
    }

    /**
     * Locks the workspace and applies {@code rule}, which throws to refuse. The rule also runs before the lock, so that
     * a caller who will be refused does not queue for it.
     */
    public Standing lockAndRequire(Actor actor, WorkspaceId workspace, UnaryOperator<Standing> rule) {
        lock(
                workspace,
                outsideTransaction(() -> rule.apply(standing(actor, workspace))).user());
        return rule.apply(standing(actor, workspace));
    }

    /**
     * Locks the workspace and checks rights for a command. There is no check before the lock, because the command's
     * sender has just made one.
     */
    public Standing lockAndConfirm(Actor actor, WorkspaceId workspace, Action action) {
        lock(workspace, actor);
        return require(actor, workspace, action);
    }

    /**
     * Queues one user's requests to create workspaces. Without the queue, each would hold a database connection while
     * it waited for the lock on the user's quota.
     */
    @Transactional(TxType.MANDATORY)
    public void queueToCreate(Actor actor) {
        if (!actor.hasPlatformRole()) {
            writeQueue.take(actor.id(), actor);
        }
    }

    /**
     * Runs a read outside the current transaction, so that the transaction holds no connection while it waits in the
     * write queue.
     */
    public static <T> T outsideTransaction(Callable<T> read) {
        try {
            return QuarkusTransaction.suspendingExisting().call(read);
        } catch (QuarkusTransactionException e) {
            // Quarkus wraps whatever the read throws, which would hide a refusal from the code that records it.
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /**
     * Locks the workspace's row, which serializes all changes to the workspace. Reads do not wait for this lock. The
     * actor is null for a background job or a batch.
     */
    public void lock(WorkspaceId workspace, @Nullable Actor actor) {
        if (!tryLock(workspace, actor)) {
            throw ApiException.workspaceNotFound();
        }
    }

    /**
     * Throws if the actor is banned from the platform or has been erased since their token was issued, and returns the actor without any revoked roles. Only routes
     * that name no workspace need this, since a standing includes the same facts.
     */
    public Actor requireNotPlatformBanned(Actor actor) {
        OnPlatform found = onPlatform(actor.id());
        found.requireNotErased(actor);
        found.requireNotBanned();
        return actor.withoutRevokedRoles(found.rolesRevokedAt());
    }

    /** Throws if a user other than the caller is banned from the platform. */
    void requireNotPlatformBanned(UserId user) {
        onPlatform(user).requireNotBanned();
    }

    public void requireNotErased(Actor actor) {
        onPlatform(actor.id()).requireNotErased(actor);
    }

    private OnPlatform onPlatform(UserId user) {
        return sql.first(
                        ON_PLATFORM,
                        row -> new OnPlatform(
                                RestrictionSql.notice(row, "ban"),
                                row.timeOrNull("roles_revoked_at"),
                                row.timeOrNull("erased_at")),
                        user,
                        clock.instant(),
                        user)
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
        return standings(users.stream().map(Subject::other).toList(), workspace);
    }

    /**
     * Locks the workspaces of a batch of commands, and returns those whose commands can be decided. A batch that is
     * {@code shared} among workspaces passes over any that is locked already or is gone. Any other waits.
     */
    @Transactional(TxType.MANDATORY)
    public Set<WorkspaceId> lockAll(Set<WorkspaceId> workspaces, boolean shared, @Nullable Actor actor) {
        if (!shared) {
            workspaces.forEach(workspace -> tryLock(workspace, actor));
            return workspaces;
        }
        return Set.copyOf(sql.list(
                "SELECT id FROM workspace WHERE id = ANY (?) AND NOT abandoned FOR NO KEY UPDATE SKIP LOCKED",
                row -> new WorkspaceId(row.text("id")),
                workspaces));
    }

    /** Locks the workspace's row, or returns false if there is no such workspace. */
    @Transactional(TxType.MANDATORY)
    public boolean tryLock(WorkspaceId workspace, @Nullable Actor actor) {
        writeQueue.take(workspace, actor);
        return sql.any("SELECT FROM workspace WHERE id = ? FOR NO KEY UPDATE", workspace);
    }

    /** Reads the users' standings in one query, and returns them in the order given. */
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
