package dev.gatehouse.runtime.concurrent;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Acquires semaphore permits with a time-out and without a checked exception. */
public final class Permits {
    private Permits() {}

    /** Acquires a permit. Returns false if the wait times out, or is interrupted by shutdown. */
    public static boolean take(Semaphore permits, Duration maxWait) {
        try {
            return permits.tryAcquire(maxWait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
