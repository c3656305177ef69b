package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.runtime.concurrent.Shares;

/** Bounds the memory that the JSON bodies on their way to one service take together. */
final class BodyBudget {
    private static final long MIB = 1024 * 1024;
    /* Large bodies stop sooner, so that they cannot crowd out access checks and bans. */
    private static final long FOR_LARGE = 16 * MIB;
    private static final long LARGE_FOR_ONE_USER = 2 * MIB;
    private static final long PROMPT_FOR_ONE_USER = 3 * MIB;
    private static final long STALLED_FOR_ONE_USER = 2 * MIB;

    private final Shares<Sender> prompt = new Shares<>(24 * MIB);
    /* Apart, so that users who stall together cannot hold up their own bans. */
    private final Shares<Sender> stalled = new Shares<>(16 * MIB);

    /** What one body holds. */
    final class Hold {
        private final Sender sender;
        private final long declared;
        private long bytes;
        private boolean hasStalled;

        /** {@code declared} is the Content-Length, or 0. */
        Hold(Sender sender, long declared) {
            this.sender = sender;
            this.declared = declared;
        }

        /** False, and nothing is counted, if there is no room for that many more bytes. */
        boolean tryGrow(long more) {
            boolean taken = hasStalled
                    ? stalled.tryTake(sender, more, sender.share(STALLED_FOR_ONE_USER))
                    : tryTakePrompt(more);
            if (taken) {
                bytes += more;
            }
            return taken;
        }

        /** Moves it among the stalled bodies. False if there is no room there. */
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
