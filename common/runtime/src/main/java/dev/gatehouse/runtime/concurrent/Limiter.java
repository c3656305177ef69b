package dev.gatehouse.runtime.concurrent;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Lets so many tasks run at once. Others wait in the order that they came, and get 503 if the queue is full or their
 * time is up. A waiting task blocks its thread.
 */
public final class Limiter {
    /** Pass this as {@code maxWaiting} to bound the queue by time alone. */
    public static final int ANY_NUMBER = Integer.MAX_VALUE;

    private final String what;
    private final Semaphore permits;
    private final int maxWaiting;
    private final Duration maxWait;
    private final Shares<Object> callers = new Shares<>(Shares.ALL);

    /** {@code what} is a plural noun for refusals, such as "uploads". */
    public Limiter(String what, int atOnce, int maxWaiting, Duration maxWait) {
        this.what = what;
        this.permits = new Semaphore(atOnce, true);
        this.maxWaiting = maxWaiting;
        this.maxWait = maxWait;
    }

    /** Returns a limiter that never blocks, and so suits an event loop. */
    public static Limiter withoutQueue(String what, int atOnce) {
        return new Limiter(what, atOnce, 0, Duration.ZERO);
    }

    public Permit take() {
        return acquire(0) ? new Permit() : queue();
    }

    /** Refuses with 429 if the caller already has {@code share} tasks running or waiting. */
    public Permit takeFor(Object caller, long share) {
        Runnable leave = callers.claim(caller, share)
                .orElseThrow(() -> Reason.TOO_MANY_CONNECTIONS.because(
                        "The limit is " + share + " " + what + " at once. Let one finish first."));
        try {
            Permit permit = take();
            permit.onClose = leave;
            return permit;
        } catch (ApiException refused) {
            leave.run();
            throw refused;
        }
    }

    /** A task that has to wait also needs one of its caller's {@code share} of places in a room that several limiters use. */
    public <K> Permit takeWaitingIn(Shares<K> room, K caller, long share) {
        if (acquire(0)) {
            return new Permit();
        }
        Runnable leave = room.claim(caller, share).orElseThrow(this::overloaded);
        try {
            return queue();
        } finally {
            leave.run();
        }
    }

    /** Takes a permit for the next part of a task that was admitted earlier. A full queue does not refuse it. */
    public Permit takeWithin(Duration wait) {
        if (!acquire(wait.toNanos())) {
            throw overloaded();
        }
        return new Permit();
    }

    private Permit queue() {
        Permit permit = new Permit();
        if (permits.getQueueLength() >= maxWaiting || !acquire(maxWait.toNanos())) {
            throw overloaded();
        }
        return permit;
    }

    /* Only the timed form of tryAcquire keeps the order, even with no time to wait. */
    private boolean acquire(long nanos) {
        try {
            return permits.tryAcquire(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException shutdown) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private ApiException overloaded() {
        return ApiException.overloaded("The queue for " + what);
    }

    /** One task's right to run. Closing it again does nothing. */
    public final class Permit implements AutoCloseable {
        private final long deadline = System.nanoTime() + maxWait.toNanos();
        private final AtomicBoolean held = new AtomicBoolean(true);
        private volatile Runnable onClose = () -> {};

        private Permit() {}

        /** Lets the waiting tasks go first. A full queue does not refuse this task, but all its turns share one deadline. */
        public void awaitNextTurn() {
            release();
            long left = deadline - System.nanoTime();
            if (left <= 0 || !acquire(left)) {
                throw overloaded();
            }
            held.set(true);
        }

        @Override
        public void close() {
            release();
            onClose.run();
        }

        private void release() {
            if (held.getAndSet(false)) {
                permits.release();
            }
        }
    }
}
