package dev.gatehouse.workspace.profile;

import dev.gatehouse.kit.db.Indexes;
import dev.gatehouse.workspace.search.Backfill;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;

/** Gives the profiles that the first release wrote their search keys, and a name that can be shown. */
@Singleton
class ProfileBackfill {
    private final ProfileRepository profiles;
    private final Indexes indexes;

    ProfileBackfill(ProfileRepository profiles, Indexes indexes) {
        this.profiles = profiles;
        this.indexes = indexes;
    }

    @Scheduled(every = Backfill.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void fill() {
        if (indexes.areBuilt()) {
            Backfill.takeTurn("The indexing of profiles", () -> {
                List<Profile> batch = profiles.lockUnindexed();
                batch.forEach(Profile::derive);
                return batch.size() == Backfill.BATCH;
            });
        }
    }
}
