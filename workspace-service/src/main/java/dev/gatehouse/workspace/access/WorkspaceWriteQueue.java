package dev.gatehouse.workspace.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.runtime.concurrent.Limiter;
import dev.gatehouse.runtime.concurrent.Shares;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Queues a replica's changes to each workspace before they take a database connection. Otherwise, requests waiting for
 * one workspace's row lock could use up the connection pool. Correctness depends on the row lock alone, not on this
 * queue.
 */
@Singleton
class WorkspaceWriteQueue {
    /* One transaction holds the row lock, and the next already waits for it in the database. */
    private static final int PERMITS_PER_KEY = 2;
    /* The limit for all workspaces together. It is well below the number of worker threads. */
    private static final int MAX_WAITING = 128;
    private static final int MAX_WAITING_PER_KEY = 96;
    /* A member who floods the queue must leave room for the moderator who bans them. */
    private static final int MAX_WAITING_PER_USER = 48;
    private static final Duration MAX_WAIT = Duration.ofSeconds(3);

    /* A queue lives for as long as one of its permits or waiters refers to it. */
    private final Cache<TypedId, Limiter> queues =
            Caffeine.newBuilder().weakValues().build();
    private final Shares<UserId> waiters = new Shares<>(MAX_WAITING);
    private final TransactionSynchronizationRegistry transaction;

    WorkspaceWriteQueue(TransactionSynchronizationRegistry transaction) {
        this.transaction = transaction;
    }

    /**
     * Waits for a permit, which is released when the transaction ends. {@code key} is a workspace, or a user who is
     * creating one.
     */
    void take(TypedId key, @Nullable Actor actor) {
        String what = key instanceof WorkspaceId ? "changes to this workspace" : "your new workspaces";
        Limiter.Permit permit = queues.get(key, id -> new Limiter(what, PERMITS_PER_KEY, MAX_WAITING_PER_KEY, MAX_WAIT))
                .takeWaitingIn(
                        waiters,
                        actor == null ? UserId.SYSTEM : actor.id(),
                        actor == null || actor.hasPlatformRole() ? Shares.ALL : MAX_WAITING_PER_USER);
        transaction.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                permit.close();
            }
        });
    }
}
