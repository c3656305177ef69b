package dev.gatehouse.common.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.operation.Batcher;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Records the profile in each token that this replica has not seen yet. Those that come together share one write. */
@Singleton
public class FirstRequests {
    private static final Duration MAX_WAIT = Duration.ofMillis(3500);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Batcher<Boolean, Caller, Boolean> together;
    private final Batcher<UserId, Caller, Boolean> alone;
    // Spares a write per request: a token's profile cannot change.
    private final Cache<Caller, Boolean> recorded = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    FirstRequests(CallerRegistry registry) {
        together = new Batcher<>((all, callers) -> Collections.nCopies(callers.size(), registry.tryRecord(callers)));
        alone = new Batcher<>((user, callers) -> Collections.nCopies(callers.size(), waitAndRecord(registry, callers)));
    }

    /** The shared write gives up on a locked profile. Each user then goes alone, so only the one who is locked waits. */
    public void record(Caller caller) {
        if (recorded.getIfPresent(caller) == null) {
            recorded.put(caller, together.call(true, caller) || alone.call(caller.id(), caller));
        }
    }

    /** It waits between tries and not for the lock, which would hold a database connection for each such user. */
    private static boolean waitAndRecord(CallerRegistry registry, List<Caller> callers) {
        long deadline = System.nanoTime() + MAX_WAIT.toNanos();
        while (!registry.tryRecord(callers)) {
            if (System.nanoTime() - deadline > 0) {
                throw Reason.UNAVAILABLE.because(
                        "Your profile is being changed by another request. Try again shortly.");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return true;
    }
}
