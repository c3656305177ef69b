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

/**
 * Stores the profile from each token that this replica has not seen yet. Concurrent callers share one batched write.
 */
@Singleton
public class ProfileRecorder {
    private static final long PAUSE_MS = 200;

    private final Batcher<Boolean, Caller, Boolean> allUsers;
    private final Batcher<UserId, Caller, Boolean> perUser;
    // The profile in a token cannot change, so each token needs to be written only once.
    private final Cache<Caller, Boolean> recorded = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    ProfileRecorder(CallerRegistry registry) {
        allUsers = new Batcher<>((all, callers) -> Collections.nCopies(callers.size(), registry.tryRecord(callers)));
        perUser =
                new Batcher<>((user, callers) -> Collections.nCopies(callers.size(), waitAndRecord(registry, callers)));
    }

    /**
     * Stores the caller's profile. If any profile in the batch is locked, each user retries separately, so that only
     * the locked user waits.
     */
    public void record(Caller caller) {
        if (!isRecorded(caller)) {
            recorded.put(caller, allUsers.call(true, caller) || perUser.call(caller.id(), caller));
        }
    }

    /** Whether {@link #record} would return at once. */
    public boolean isRecorded(Caller caller) {
        return recorded.getIfPresent(caller) != null;
    }

    /**
     * Retries with pauses instead of waiting for the lock, which would tie up a database connection for each such user.
     */
    private static boolean waitAndRecord(CallerRegistry registry, List<Caller> callers) {
        Backoff backoff =
                new Backoff(PAUSE_MS, PAUSE_MS, "Your profile is being changed by another request. Try again shortly.");
        while (!registry.tryRecord(callers)) {
            backoff.pause();
        }
        return true;
    }
}
