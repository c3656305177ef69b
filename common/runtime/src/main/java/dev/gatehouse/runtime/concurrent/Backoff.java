package dev.gatehouse.runtime.concurrent;

import dev.gatehouse.contract.error.Reason;
import java.time.Duration;

/** Exponential backoff for a request that must wait for another. It gives up before the request's deadline. */
public final class Backoff {
    private static final Duration MAX_WAIT = Duration.ofMillis(3500);

    private final long deadline = System.nanoTime() + MAX_WAIT.toNanos();
    private final long maxPauseMs;
    private final String refusal;
    private long pauseMs;

    /** {@code refusal} is the message of the 503 that is thrown when the wait times out. */
    public Backoff(long firstPauseMs, long maxPauseMs, String refusal) {
        this.pauseMs = firstPauseMs;
        this.maxPauseMs = maxPauseMs;
        this.refusal = refusal;
    }

    /**
     * Returns a backoff for waiting on another request's pending command, which usually settles within milliseconds.
     */
    public static Backoff forPendingCommand() {
        return new Backoff(5, 100, "An earlier request like this one has not finished. Try again shortly.");
    }

    /** Sleeps twice as long as the last time, up to the maximum. Throws once the time is up. */
    public void pause() {
        try {
            Thread.sleep(pauseMs);
            pauseMs = Math.min(pauseMs * 2, maxPauseMs);
            if (System.nanoTime() - deadline < 0) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw Reason.UNAVAILABLE.because(refusal);
    }
}
