package dev.gatehouse.gateway.proxy;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.auth.Actor;
import java.util.HashMap;
import java.util.Map;

/** Bounds the memory that the JSON bodies on their way to one service take together. */
final class BodyBudget {
    private static final long FOR_ALL = 24 * 1024 * 1024;
    /* Large bodies stop sooner, so that they cannot crowd out access checks and bans. */
    private static final long FOR_LARGE = 16 * 1024 * 1024;
    /* So that nobody can hold up their own ban by stalling. A back end speaks for many, and has no share of its own. */
    private static final long FOR_ONE_USER = 3 * 1024 * 1024;

    private final Map<Actor, Long> byUser = new HashMap<>();
    private long held;

    /** False, and nothing is counted, if there is no room for that many more bytes of a body of this size. */
    synchronized boolean tryHold(Actor sender, long bytes, long bodySize) {
        if (held + bytes > (bodySize > Limits.SMALL_JSON_BYTES ? FOR_LARGE : FOR_ALL)
                || (!sender.platformService() && byUser.getOrDefault(sender, 0L) + bytes > FOR_ONE_USER)) {
            return false;
        }
        held += bytes;
        byUser.merge(sender, bytes, Long::sum);
        return true;
    }

    synchronized void release(Actor sender, long bytes) {
        held -= bytes;
        byUser.computeIfPresent(sender, (user, own) -> own == bytes ? null : own - bytes);
    }
}
