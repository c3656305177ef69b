package dev.gatehouse.runtime.concurrent;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Divides a limited amount, such as bytes or connections, so that no one holder can take it all. */
public final class Shares<K> {
    /** Pass this as a total or a share to set no limit. */
    public static final long ALL = Long.MAX_VALUE;

    private final long total;
    private final Map<K, Long> byHolder = new HashMap<>();
    private long held;

    public Shares(long total) {
        this.total = total;
    }

    /** Takes the amount. Returns false, and takes nothing, if that would exceed the total or the holder's share. */
    public synchronized boolean tryTake(K holder, long amount, long share) {
        if (amount > total - held || amount > share - heldBy(holder)) {
            return false;
        }
        held += amount;
        byHolder.merge(holder, amount, Long::sum);
        return true;
    }

    public synchronized void release(K holder, long amount) {
        held -= amount;
        byHolder.computeIfPresent(holder, (key, own) -> own == amount ? null : own - amount);
    }

    /**
     * Takes one unit and returns an idempotent action that releases it. Returns empty if the total or the holder's
     * share is used up.
     */
    public Optional<Runnable> claim(K holder, long share) {
        if (!tryTake(holder, 1, share)) {
            return Optional.empty();
        }
        AtomicBoolean claimed = new AtomicBoolean(true);
        return Optional.of(() -> {
            if (claimed.getAndSet(false)) {
                release(holder, 1);
            }
        });
    }

    public synchronized long held() {
        return held;
    }

    public synchronized long heldBy(K holder) {
        return byHolder.getOrDefault(holder, 0L);
    }
}
