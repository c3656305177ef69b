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
 * Does as one the calls with the same key that arrive while an earlier one is under way. A call that finds none runs at
 * once, alone. No call joins work that began before it came, so its answer is never older than the call.
 */
public final class Batcher<K, I, R> {
    private final BiFunction<K, List<I>, List<R>> work;
    /* A key is here while one of its batches runs. */
    private final Map<K, List<Call<I, R>>> waiting = new HashMap<>();

    /** {@code work} gives a result for each item, in order. It runs on one caller's thread, and what it throws, all get. */
    public Batcher(BiFunction<K, List<I>, List<R>> work) {
        this.work = work;
    }

    /** {@code turn} brings the batch that this call is to run, which is empty if another has run it. */
    private record Call<I, R>(I item, CompletableFuture<List<Call<I, R>>> turn, CompletableFuture<R> result) {}

    /** Never in a transaction, since the work may run outside it. */
    public R call(K key, I item) {
        Call<I, R> call = new Call<>(item, new CompletableFuture<>(), new CompletableFuture<>());
        List<Call<I, R>> batch = mustWait(key, call) ? call.turn().join() : List.of(call);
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
        batch.forEach(call -> call.turn().complete(List.of()));
        List<Call<I, R>> next = takeWaiting(key);
        if (!next.isEmpty()) {
            next.get(0).turn().complete(next);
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
