package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Admits uploads. When all places are taken, the slowest makes way, so that a few who trickle bytes cannot shut out the rest. */
final class Uploads {
    /* An upload that is at least this fast keeps its place. */
    private static final long SAFE_BYTES_PER_SECOND = 16 * 1024;

    private final Transfers places = new Transfers("uploads");
    private final Set<Upload> oldestFirst = new LinkedHashSet<>();

    /** Throws if there is no place. Pass the upload to {@link #finish} once it is answered. */
    synchronized Upload admit(Sender sender) {
        Upload upload = new Upload(claim(sender));
        oldestFirst.add(upload);
        return upload;
    }

    synchronized void finish(Upload upload) {
        oldestFirst.remove(upload);
        upload.release();
    }

    private Runnable claim(Sender sender) {
        try {
            return places.claim(sender);
        } catch (ApiException refusal) {
            // A sender who is over their own share gets a 429, and displaces nobody.
            oldestFirst.stream()
                    .min(Comparator.comparingLong(Upload::pace))
                    .filter(slowest -> refusal.reason() == Reason.UNAVAILABLE && slowest.pace() < SAFE_BYTES_PER_SECOND)
                    .orElseThrow(() -> refusal)
                    .drop(refusal);
            return places.claim(sender);
        }
    }
}
