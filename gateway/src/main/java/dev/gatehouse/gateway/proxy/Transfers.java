package dev.gatehouse.gateway.proxy;

import dev.gatehouse.runtime.concurrent.Limiter;

/** Limits concurrent uploads or downloads. Each one holds a connection to a service for as long as its client takes. */
final class Transfers {
    static final int AT_ONCE = 32;

    private static final int FOR_ONE_USER = 4;

    private final Limiter active;

    /** {@code what} is a plural noun for error messages, such as "uploads". */
    Transfers(String what) {
        active = Limiter.withoutQueue(what, AT_ONCE);
    }

    /** Counts a new transfer, or throws at the limit. Returns the action that releases it. */
    Runnable claim(Sender sender) {
        return active.takeFor(sender, sender.share(FOR_ONE_USER))::close;
    }
}
