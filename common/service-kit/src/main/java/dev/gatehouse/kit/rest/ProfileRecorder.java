package dev.gatehouse.kit.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.concurrent.Backoff;
import dev.gatehouse.runtime.concurrent.Batcher;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Records the profile in each token that this replica has not seen yet. Those that come together share one write. */
@Singleton
public class ProfileRecorder {
    private static final long PAUSE_MS = 200;

    private final Batcher<Boolean, Caller, Boolean> together;
    private final Batcher<UserId, Caller, Boolean> alone;
    // Spares a write per request: a token's profile cannot change.
    private final Cache<Caller, Boolean> recorded = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    ProfileRecorder(CallerRegistry registry) {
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
        Backoff backoff =
                new Backoff(PAUSE_MS, PAUSE_MS, "Your profile is being changed by another request. Try again shortly.");
        while (!registry.tryRecord(callers)) {
            backoff.pause();
        }
        return true;
    }
}
