package dev.gatehouse.runtime.concurrent;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Batches concurrent calls of different owners, such as workspaces, without letting one owner hold up the others. What a
 * shared batch leaves undone goes on in batches of its own owner, one at a time. A slow shared batch is overtaken by the
 * next, and an owner whose earlier call is stuck stays out of shared batches until that call ends. It may
 * have only so many calls waiting meanwhile.
 */
public final class SharedBatcher<K, I, R> {
    private static final Duration STUCK_AFTER = Duration.ofMillis(500);

    private final Work<I, R> work;
    private final Batcher<Boolean, Call<K, I>, Optional<R>> ofAllOwners =
            Batcher.overtaking((all, calls) -> runShared(calls));
    private final Batcher<K, List<I>, List<Optional<R>>> ofOneOwner = new Batcher<>((owner, lists) -> runOwn(lists));
    private final WaitingRoom<K> unfinished =
            new WaitingRoom<>("This workspace, channel or invite", WaitingRoom.USUAL_PLACES);

    public SharedBatcher(Work<I, R> work) {
        this.work = work;
    }

    public interface Work<I, R> {
        /**
         * Returns a result for each item in order, which is empty if the item is to be tried again.
         *
         * @param shared whether the items have several owners. If so, the work must give up rather than wait for one of
         *     them. If not, it may wait, and must finish at least one item or throw
         */
        List<Optional<R>> run(List<I> items, boolean shared);
    }

    private record Call<K, I>(K owner, I item) {}

    /** Returns the item's result. Do not call this in a transaction, because the work may run on another thread. */
    public R call(K owner, I item) {
        return unfinished.call(owner, () -> {
            boolean stuck = unfinished.longestCall(owner).compareTo(STUCK_AFTER) > 0;
            Optional<R> result = stuck ? Optional.empty() : ofAllOwners.call(true, new Call<>(owner, item));
            while (result.isEmpty()) {
                result = ofOneOwner.call(owner, List.of(item)).get(0);
            }
            return result.get();
        });
    }

    private List<Optional<R>> runShared(List<Call<K, I>> calls) {
        K owner = calls.get(0).owner();
        List<I> items = calls.stream().map(Call::item).toList();
        return calls.stream().allMatch(call -> call.owner().equals(owner))
                ? ofOneOwner.call(owner, items)
                : work.run(items, true);
    }

    private List<List<Optional<R>>> runOwn(List<List<I>> lists) {
        Iterator<Optional<R>> results =
                work.run(lists.stream().flatMap(List::stream).toList(), false).iterator();
        return lists.stream()
                .map(list -> list.stream().map(item -> results.next()).toList())
                .toList();
    }
}
