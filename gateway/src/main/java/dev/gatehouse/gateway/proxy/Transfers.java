package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.concurrent.Shares;

/** Counts the uploads or downloads under way. Each holds a connection to a service for as long as its client takes. */
final class Transfers {
    static final int AT_ONCE = 32;

    private static final int FOR_ONE_USER = 4;

    private final String what;
    private final Shares<Sender> places = new Shares<>(AT_ONCE);

    /** {@code what} is in the plural. */
    Transfers(String what) {
        this.what = what;
    }

    /** Returns what gives the place back. */
    Runnable claim(Sender sender) {
        long share = sender.share(FOR_ONE_USER);
        return places.claim(sender, share)
                .orElseThrow(() -> places.heldBy(sender) >= share
                        ? Reason.TOO_MANY_CONNECTIONS.because(
                                "The limit is " + share + " " + what + " at once. Let one finish first.")
                        : ApiException.overloaded("The line for " + what));
    }
}
