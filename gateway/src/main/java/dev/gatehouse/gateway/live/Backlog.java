package dev.gatehouse.gateway.live;

import java.util.concurrent.atomic.AtomicLong;

/** Counts what one connection has been sent but has not taken yet, and says when that is too much. */
public final class Backlog {
    // Room for the events of a bulk ban.
    private static final long PER_CONNECTION = 2 * 1024 * 1024;
    // Once all together are over their share of memory, each keeps only a little.
    private static final long ALL_TOGETHER = 64 * 1024 * 1024;
    private static final long PER_CONNECTION_WHEN_TIGHT = 8 * 1024;
    private static final AtomicLong TOTAL = new AtomicLong();

    private final AtomicLong own = new AtomicLong();

    /** False, and nothing is counted, if the reader has fallen too far behind. */
    public boolean tryAdd(long size) {
        if (own.get() > (TOTAL.get() > ALL_TOGETHER ? PER_CONNECTION_WHEN_TIGHT : PER_CONNECTION)) {
            return false;
        }
        own.addAndGet(size);
        TOTAL.addAndGet(size);
        return true;
    }

    public void remove(long size) {
        own.addAndGet(-size);
        TOTAL.addAndGet(-size);
    }

    public long size() {
        return own.get();
    }
}
