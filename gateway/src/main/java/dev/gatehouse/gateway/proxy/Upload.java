package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Watches how fast one upload arrives, and drops it if it stalls. */
final class Upload {
    static final Duration LONGEST = Duration.ofMinutes(10);

    private static final int SILENT_SECONDS = 8;

    private final Runnable release;
    /* It is set only while the gateway waits for the client. */
    private @Nullable Consumer<ApiException> refuse;
    private long bytesOfLastSecond;
    private long bytesOfThisSecond;
    private int silentSeconds;
    private int seconds;

    Upload(Runnable release) {
        this.release = release;
    }

    /** The gateway is ready for more of the body. */
    synchronized void awaitClient(Consumer<ApiException> refusal) {
        refuse = refusal;
    }

    /** The body is complete, or the service is not reading it, which is not the client's fault. */
    synchronized void awaitService() {
        refuse = null;
    }

    synchronized void received(int bytes) {
        bytesOfThisSecond += bytes;
    }

    /** Call this once a second. */
    synchronized void tick() {
        if (refuse == null) {
            return;
        }
        silentSeconds = bytesOfThisSecond == 0 ? silentSeconds + 1 : 0;
        bytesOfLastSecond = bytesOfThisSecond;
        bytesOfThisSecond = 0;
        if (silentSeconds >= SILENT_SECONDS) {
            drop(Reason.INVALID_REQUEST.because(
                    "The upload stalled: nothing arrived for " + SILENT_SECONDS + " seconds. Send it again."));
        } else if (++seconds >= LONGEST.toSeconds()) {
            drop(Reason.INVALID_REQUEST.because("The upload took over " + LONGEST.toMinutes() + " minutes to arrive."));
        }
    }

    /** Returns about how many bytes arrive in a second. An upload that is not waiting for its client counts as the fastest. */
    synchronized long pace() {
        return refuse == null ? Long.MAX_VALUE : Math.max(bytesOfLastSecond, bytesOfThisSecond);
    }

    synchronized void drop(ApiException why) {
        if (refuse != null) {
            release.run();
            refuse.accept(why);
            refuse = null;
        }
    }

    void release() {
        release.run();
    }
}
