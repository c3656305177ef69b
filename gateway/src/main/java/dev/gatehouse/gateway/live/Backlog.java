package dev.gatehouse.gateway.live;

import java.util.concurrent.atomic.AtomicLong;

/** Backpressure for one live connection: counts the output that the client has not read yet, and limits it. */
public final class Backlog {
    // This limit leaves room for the events of a bulk ban.
    private static final long PER_CONNECTION = 2 * 1024 * 1024;
    // Once all backlogs together exceed this total, the much smaller limit below applies to each connection.
    private static final long TOTAL_LIMIT = 64 * 1024 * 1024;
    private static final long PER_CONNECTION_WHEN_TIGHT = 8 * 1024;
    private static final AtomicLong TOTAL = new AtomicLong();

    private final AtomicLong own = new AtomicLong();

    /** Counts more output. Returns false, and counts nothing, if the client has fallen too far behind. */
    public boolean tryAdd(long size) {
        if (own.get() > (TOTAL.get() > TOTAL_LIMIT ? PER_CONNECTION_WHEN_TIGHT : PER_CONNECTION)) {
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
