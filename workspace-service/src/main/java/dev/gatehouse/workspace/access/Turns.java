package dev.gatehouse.workspace.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.operation.Permits;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/**
 * Lines up a replica's changes to one workspace before they take a database connection. Otherwise a crowd waiting for
 * one workspace's row would hold the whole pool. It keeps no guarantee: the row's lock does.
 */
@Singleton
class Turns {
    /* One holds the row, and the next is ready for it. */
    private static final int AT_THE_DATABASE = 2;
    /* Over all workspaces, and well below the number of worker threads. */
    private static final int MAX_WAITING = 128;
    private static final int MAX_WAITING_FOR_ONE = 96;
    private static final Duration MAX_WAIT = Duration.ofSeconds(3);

    private final Cache<WorkspaceId, Semaphore> lines =
            Caffeine.newBuilder().weakValues().build();
    private final Semaphore waitingRoom = new Semaphore(MAX_WAITING);
    private final TransactionSynchronizationRegistry transaction;

    Turns(TransactionSynchronizationRegistry transaction) {
        this.transaction = transaction;
    }

    /** The turn ends with the transaction. */
    void take(WorkspaceId workspace) {
        Semaphore line = lines.get(workspace, id -> new Semaphore(AT_THE_DATABASE, true));
        if (!Permits.take(line, Duration.ZERO) && !waitIn(line)) {
            throw ApiException.overloaded("This workspace");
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

    private boolean waitIn(Semaphore line) {
        if (line.getQueueLength() >= MAX_WAITING_FOR_ONE || !waitingRoom.tryAcquire()) {
            return false;
        }
        try {
            return Permits.take(line, MAX_WAIT);
        } finally {
            waitingRoom.release();
        }
    }
}
