package dev.gatehouse.workspace.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.runtime.concurrent.Permits;
import dev.gatehouse.runtime.concurrent.Shares;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Lines up a replica's changes to one workspace before they take a database connection. Otherwise a crowd waiting for
 * one workspace's row would hold the whole pool. It keeps no guarantee: the row's lock does.
 */
@Singleton
class WorkspaceWriteQueue {
    /* One holds the row, and the next is ready for it. */
    private static final int AT_THE_DATABASE = 2;
    /* Over all workspaces, and well below the number of worker threads. */
    private static final int MAX_WAITING = 128;
    private static final int MAX_WAITING_FOR_ONE = 96;
    /* So that a member's flood leaves room for the moderator who answers it. */
    private static final int MAX_WAITING_OF_ONE_USER = 48;
    private static final Duration MAX_WAIT = Duration.ofSeconds(3);

    private final Cache<TypedId, Semaphore> lines =
            Caffeine.newBuilder().weakValues().build();
    private final Shares<UserId> waitingRoom = new Shares<>(MAX_WAITING);
    private final TransactionSynchronizationRegistry transaction;

    WorkspaceWriteQueue(TransactionSynchronizationRegistry transaction) {
        this.transaction = transaction;
    }

    /** {@code key} is a workspace, or a user who is creating one. The turn ends with the transaction. */
    void take(TypedId key, @Nullable Actor actor) {
        Semaphore line = lines.get(key, id -> new Semaphore(AT_THE_DATABASE, true));
        if (!Permits.take(line, Duration.ZERO) && !waitIn(line, actor)) {
            throw ApiException.overloaded(key instanceof WorkspaceId ? "This workspace" : "This user");
        }
        transaction.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                line.release();
            }
        });
    }

    private boolean waitIn(Semaphore line, @Nullable Actor actor) {
        UserId user = actor == null ? UserId.SYSTEM : actor.id();
        long share = actor == null || actor.hasPlatformRole() ? Shares.ALL : MAX_WAITING_OF_ONE_USER;
        if (line.getQueueLength() >= MAX_WAITING_FOR_ONE || !waitingRoom.tryTake(user, 1, share)) {
            return false;
        }
        try {
            return Permits.take(line, MAX_WAIT);
        } finally {
            waitingRoom.release(user, 1);
        }
    }
}
