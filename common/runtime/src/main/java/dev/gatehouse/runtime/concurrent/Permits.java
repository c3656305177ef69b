package dev.gatehouse.runtime.concurrent;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

public final class Permits {
    private Permits() {}

    /** False if none came free in time, or the replica is stopping. */
    public static boolean take(Semaphore permits, Duration maxWait) {
        try {
            return permits.tryAcquire(maxWait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
