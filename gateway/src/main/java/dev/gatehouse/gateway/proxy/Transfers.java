package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.concurrent.Shares;

/** Limits concurrent uploads or downloads. Each one holds a connection to a service for as long as its client takes. */
final class Transfers {
    static final int AT_ONCE = 32;

    private static final int FOR_ONE_USER = 4;

    private final String what;
    private final Shares<Sender> active = new Shares<>(AT_ONCE);

    /** {@code what} is a plural noun for error messages, such as "uploads". */
    Transfers(String what) {
        this.what = what;
    }

    /** Counts a new transfer, or throws at the limit. Returns the action that releases it. */
    Runnable claim(Sender sender) {
        long share = sender.share(FOR_ONE_USER);
        return active.claim(sender, share)
                .orElseThrow(() -> active.heldBy(sender) >= share
                        ? Reason.TOO_MANY_CONNECTIONS.because(
                                "The limit is " + share + " " + what + " at once. Let one finish first.")
                        : ApiException.overloaded("The queue for " + what));
    }
}
