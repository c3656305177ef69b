package dev.gatehouse.gateway.proxy;

import dev.gatehouse.common.Limits;
import java.util.concurrent.atomic.AtomicLong;

/** Bounds the memory that the JSON bodies on their way to one service take together. */
final class BodyBudget {
    private static final long FOR_ALL = 24 * 1024 * 1024;
    /* Large bodies stop sooner, so that they cannot crowd out access checks and bans. */
    private static final long FOR_LARGE = 16 * 1024 * 1024;

    private final AtomicLong held = new AtomicLong();

    /** False, and nothing is counted, if there is no room for that many more bytes of a body of this size. */
    boolean tryHold(long bytes, long bodySize) {
        if (held.addAndGet(bytes) > (bodySize > Limits.SMALL_JSON_BYTES ? FOR_LARGE : FOR_ALL)) {
            release(bytes);
            return false;
        }
        return true;
    }

    void release(long bytes) {
        held.addAndGet(-bytes);
    }
}
