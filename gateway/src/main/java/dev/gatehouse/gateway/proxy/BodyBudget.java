package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.runtime.concurrent.Shares;

/** Limits the total memory of the JSON request bodies that are buffered for one service. */
final class BodyBudget {
    private static final long MIB = 1024 * 1024;
    /* Large bodies get only part of the budget, so that they cannot crowd out access checks and bans. */
    private static final long FOR_LARGE = 16 * MIB;
    private static final long LARGE_FOR_ONE_USER = 2 * MIB;
    private static final long PROMPT_FOR_ONE_USER = 3 * MIB;
    private static final long STALLED_FOR_ONE_USER = 2 * MIB;

    private final Shares<Sender> prompt = new Shares<>(24 * MIB);
    /*
     * Bodies that arrive slowly move to a separate budget, so that users who stall cannot block the requests to ban
     * them.
     */
    private final Shares<Sender> stalled = new Shares<>(16 * MIB);

    /** The part of the budget that one request body holds. */
    final class Hold {
        private final Sender sender;
        private final long declared;
        private long bytes;
        private boolean hasStalled;

        /** {@code declared} is the Content-Length, or 0 if the request has none. */
        Hold(Sender sender, long declared) {
            this.sender = sender;
            this.declared = declared;
        }

        /** Reserves more bytes. Returns false, and reserves nothing, if there is no room. */
        boolean tryGrow(long more) {
            boolean taken = hasStalled
                    ? stalled.tryTake(sender, more, sender.share(STALLED_FOR_ONE_USER))
                    : tryTakePrompt(more);
            if (taken) {
                bytes += more;
            }
            return taken;
        }

        /** Moves this body to the budget for stalled bodies. Returns false if there is no room there. */
        boolean tryStall() {
            long moved = bytes;
            release();
            hasStalled = true;
            return tryGrow(moved);
        }

        private boolean tryTakePrompt(long more) {
            if (Math.max(declared, bytes + more) <= Limits.SMALL_JSON_BYTES) {
                return prompt.tryTake(sender, more, sender.share(PROMPT_FOR_ONE_USER));
            }
            return prompt.held() + more <= FOR_LARGE && prompt.tryTake(sender, more, sender.share(LARGE_FOR_ONE_USER));
        }

        void release() {
            (hasStalled ? stalled : prompt).release(sender, bytes);
            bytes = 0;
        }
    }
}
