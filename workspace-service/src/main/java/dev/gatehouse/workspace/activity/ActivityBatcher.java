package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Batcher;
import dev.gatehouse.runtime.concurrent.SharedBatcher;
import dev.gatehouse.workspace.access.Access;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chat server reports each message in a request of its own. Small requests that arrive together share one transaction. */
@Singleton
class ActivityBatcher {
    /* A request with more activities and mentions than this gains little from sharing, and would delay the small ones. */
    private static final int MAX_TO_SHARE = 20;

    private final ActivityLog log;

    private final Batcher<Actor, Actor, Actor> roleChecks;
    private final SharedBatcher<Set<ChannelRef>, List<Activity>, List<Integer>> requests;

    ActivityBatcher(ActivityLog log, Access access, Sql sql) {
        this.log = log;

        this.roleChecks = new Batcher<>((actor, callers) -> {
            access.requirePlatformService(actor);
            return callers;
        });
        // A request's owner is its set of channels, so that no request waits for a channel that it does not name.
        this.requests = new SharedBatcher<>((batch, shared) -> sql.tryBatch(shared, () -> recordAll(batch))
                .orElseGet(() -> Collections.nCopies(batch.size(), Optional.empty())));
    }

    /** Concurrent requests of one back end share the query. */
    void requirePlatformService(Actor actor) {
        roleChecks.call(actor, actor);
    }

    /** Returns the indexes of the activities that name no channel, which are skipped. */
    List<Integer> record(List<Activity> activities) {
        return activities.isEmpty()
                        || activities.stream().mapToInt(ActivityBatcher::size).sum() > MAX_TO_SHARE
                ? log.record(activities)
                : requests.call(channels(activities), activities);
    }

    private static Set<ChannelRef> channels(List<Activity> request) {
        return request.stream().map(Activity::channel).collect(Collectors.toUnmodifiableSet());
    }

    private static int size(Activity activity) {
        return activity instanceof Activity.Posted post ? 1 + post.mentions().size() : 1;
    }

    /** Records the requests in one transaction, and returns the skipped indexes of each. */
    private List<Optional<List<Integer>>> recordAll(List<List<Activity>> batch) {
        Set<Integer> skipped =
                Set.copyOf(log.record(batch.stream().flatMap(List::stream).toList()));
        List<Optional<List<Integer>>> results = new ArrayList<>();
        int before = 0;
        for (List<Activity> request : batch) {
            int offset = before;
            results.add(Optional.of(IntStream.range(0, request.size())
                    .filter(index -> skipped.contains(offset + index))
                    .boxed()
                    .toList()));
            before += request.size();
        }
        return results;
    }
}
