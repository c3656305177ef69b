package dev.gatehouse.runtime.concurrent;

import dev.gatehouse.contract.error.ApiException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Gives each holder, such as a user or a workspace, so many places for calls that block a thread. A further call waits
 * for a place while the holder's calls make progress, and gets 503 once one of them is stuck. So a burst is served, but
 * a holder that waits for a lock cannot keep all of a service's threads.
 */
public final class WaitingRoom<K> {
    /** The places of a workspace, a channel or an invite. Each waiting call holds one of the service's 200 threads. */
    public static final int USUAL_PLACES = 96;

    private static final Duration STUCK_AFTER = Duration.ofSeconds(1);
    private static final Duration MAX_WAIT = Duration.ofSeconds(3);

    private final String what;
    private final int places;
    /* When each holder's unfinished calls got their places, oldest first. */
    private final Map<K, Deque<Long>> unfinished = new HashMap<>();

    /** {@code what} is the subject of a refusal's sentence, such as "This workspace". */
    public WaitingRoom(String what, int places) {
        this.what = what;
        this.places = places;
    }

    public <T> T call(K holder, Supplier<T> work) {
        Long start = enter(holder);
        try {
            return work.get();
        } finally {
            leave(holder, start);
        }
    }

    /** Returns how long the holder's oldest unfinished call has run, which is zero if it has none. */
    synchronized Duration longestCall(K holder) {
        Deque<Long> starts = unfinished.get(holder);
        return starts == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - starts.getFirst());
    }

    private synchronized Long enter(K holder) {
        long deadline = System.nanoTime() + MAX_WAIT.toNanos();
        while (isFull(holder)) {
            long patience = Math.min(STUCK_AFTER.minus(longestCall(holder)).toNanos(), deadline - System.nanoTime());
            if (patience <= 0) {
                throw ApiException.overloaded(what);
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, patience);
            } catch (InterruptedException shutdown) {
                Thread.currentThread().interrupt();
                throw ApiException.overloaded(what);
            }
        }
        Long start = System.nanoTime();
        unfinished.computeIfAbsent(holder, first -> new ArrayDeque<>()).add(start);
        return start;
    }

    private synchronized void leave(K holder, Long start) {
        if (isFull(holder)) {
            notifyAll();
        }
        unfinished.computeIfPresent(holder, (key, starts) -> starts.remove(start) && starts.isEmpty() ? null : starts);
    }

    private boolean isFull(K holder) {
        Deque<Long> starts = unfinished.get(holder);
        return starts != null && starts.size() >= places;
    }
}
