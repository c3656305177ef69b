package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Batcher;
import dev.gatehouse.runtime.concurrent.SharedBatcher;
import dev.gatehouse.workspace.access.Access;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A chat server reports each message in a request of its own. Small requests that arrive together share one transaction. */
@Singleton
class ActivityBatcher {
    /* A larger request gains little from sharing, and would delay the small ones. */
    private static final int MAX_TO_SHARE = 20;

    private final ActivityLog log;
    private final Sql sql;
    private final Batcher<Actor, Actor, Actor> roleChecks;
    private final SharedBatcher<ChannelRef, List<Activity>, List<Integer>> requests;

    ActivityBatcher(ActivityLog log, Access access, Sql sql) {
        this.log = log;
        this.sql = sql;
        this.roleChecks = new Batcher<>((actor, callers) -> {
            access.requirePlatformService(actor);
            return callers;
        });
        this.requests = new SharedBatcher<>(this::recordTogether, log::record);
    }

    /** Concurrent requests of one back end share the query. */
    void requirePlatformService(Actor actor) {
        roleChecks.call(actor, actor);
    }

    /** Returns the indexes of the activities that name no channel, which are skipped. */
    List<Integer> record(List<Activity> activities) {
        return activities.isEmpty() || activities.size() > MAX_TO_SHARE
                ? log.record(activities)
                : requests.call(activities.get(0).channel(), activities);
    }

    private List<Optional<List<Integer>>> recordTogether(List<List<Activity>> batch) {
        return sql.tryShared(() -> {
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
        });
    }
}
