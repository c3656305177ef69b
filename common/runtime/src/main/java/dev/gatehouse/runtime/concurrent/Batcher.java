package dev.gatehouse.runtime.concurrent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;

/**
 * Batches concurrent calls that have the same key. A call runs at once if no batch with its key is running, and
 * otherwise waits for the next batch. A call never joins a batch that has already started, so its result is never
 * stale.
 */
public final class Batcher<K, I, R> {
    private final BiFunction<K, List<I>, List<R>> work;
    /* The calls queued for each key's next batch. A key is present exactly while one of its batches is running. */
    private final Map<K, List<Call<I, R>>> waiting = new HashMap<>();

    /**
     * {@code work} must return one result for each item, in order. It runs on the thread of one of the callers. If it
     * throws, every caller in the batch gets the exception.
     */
    public Batcher(BiFunction<K, List<I>, List<R>> work) {
        this.work = work;
    }

    /**
     * A queued call. {@code batchToRun} completes with the batch if this caller must run it, or with an empty list if
     * another caller has run it.
     */
    private record Call<I, R>(I item, CompletableFuture<List<Call<I, R>>> batchToRun, CompletableFuture<R> result) {}

    /** Returns the item's result. Do not call this in a transaction, because the work may run on another thread. */
    public R call(K key, I item) {
        Call<I, R> call = new Call<>(item, new CompletableFuture<>(), new CompletableFuture<>());
        List<Call<I, R>> batch = mustWait(key, call) ? call.batchToRun().join() : List.of(call);
        if (!batch.isEmpty()) {
            run(key, batch);
        }
        try {
            return call.result().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private void run(K key, List<Call<I, R>> batch) {
        try {
            List<R> results = work.apply(key, batch.stream().map(Call::item).toList());
            for (int i = 0; i < batch.size(); i++) {
                batch.get(i).result().complete(results.get(i));
            }
        } catch (RuntimeException | Error failure) {
            batch.forEach(call -> call.result().completeExceptionally(failure));
        }
        batch.forEach(call -> call.batchToRun().complete(List.of()));
        List<Call<I, R>> next = takeWaiting(key);
        if (!next.isEmpty()) {
            next.get(0).batchToRun().complete(next);
        }
    }

    private synchronized boolean mustWait(K key, Call<I, R> call) {
        List<Call<I, R>> others = waiting.putIfAbsent(key, new ArrayList<>());
        return others != null && others.add(call);
    }

    private synchronized List<Call<I, R>> takeWaiting(K key) {
        List<Call<I, R>> next = requireNonNull(waiting.remove(key));
        if (!next.isEmpty()) {
            waiting.put(key, new ArrayList<>());
        }
        return next;
    }
}
