package dev.gatehouse.common.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.operation.Batcher;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;

/** Records the profile in each token that this replica has not seen yet. Those that come together share one write. */
@Singleton
class FirstRequests {
    private final Batcher<Boolean, Caller, Boolean> together;
    private final Batcher<UserId, Caller, Boolean> alone;
    // Spares a write per request: a token's profile cannot change.
    private final Cache<Caller, Boolean> recorded = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    FirstRequests(CallerRegistry registry) {
        together = new Batcher<>((all, callers) -> Collections.nCopies(callers.size(), registry.tryRecord(callers)));
        alone = new Batcher<>((user, callers) -> {
            registry.record(callers);
            return Collections.nCopies(callers.size(), true);
        });
    }

    /** The shared write gives up on a locked profile. Each user then goes alone, so only the one who is locked waits. */
    void record(Caller caller) {
        if (recorded.getIfPresent(caller) == null) {
            recorded.put(caller, together.call(true, caller) || alone.call(caller.id(), caller));
        }
    }
}
