package dev.gatehouse.runtime.concurrent;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Batches concurrent calls of different owners, such as workspaces, without letting one owner hold up the others. A
 * batch may leave any call undone, which then runs alone on its own thread. A slow batch is overtaken by the next, and
 * an owner whose earlier call is stuck stays out of batches until that call ends.
 */
public final class SharedBatcher<K, I, R> {
    private static final Duration OVERTAKE_AFTER = Duration.ofMillis(100);
    private static final Duration STUCK_AFTER = Duration.ofMillis(500);

    private final Function<I, R> alone;
    private final Batcher<Boolean, I, Optional<R>> batcher;
    /* When each owner's unfinished calls began, oldest first. */
    private final Map<K, Deque<Long>> unfinished = new HashMap<>();

    /**
     * @param together returns a result for each item in order, which is empty if it left that item undone and
     *     unchanged. An empty list leaves them all undone
     * @param alone does one item, and may wait or throw
     */
    public SharedBatcher(Function<List<I>, List<Optional<R>>> together, Function<I, R> alone) {
        this.alone = alone;
        this.batcher = new Batcher<>(OVERTAKE_AFTER, (all, items) -> {
            if (items.size() == 1) {
                return List.of(Optional.of(alone.apply(items.get(0))));
            }
            List<Optional<R>> done = together.apply(items);
            return done.isEmpty() ? Collections.nCopies(items.size(), Optional.empty()) : done;
        });
    }

    /** Returns the item's result. Do not call this in a transaction, because the work may run on another thread. */
    public R call(K owner, I item) {
        long now = System.nanoTime();
        boolean stuck = now - begin(owner, now) > STUCK_AFTER.toNanos();
        try {
            return stuck ? alone.apply(item) : batcher.call(true, item).orElseGet(() -> alone.apply(item));
        } finally {
            end(owner, now);
        }
    }

    /** Returns when the owner's oldest unfinished call began. */
    private synchronized long begin(K owner, long now) {
        Deque<Long> starts = unfinished.computeIfAbsent(owner, first -> new ArrayDeque<>());
        starts.add(now);
        return starts.getFirst();
    }

    private synchronized void end(K owner, Long start) {
        unfinished.computeIfPresent(owner, (key, starts) -> starts.remove(start) && starts.isEmpty() ? null : starts);
    }
}
