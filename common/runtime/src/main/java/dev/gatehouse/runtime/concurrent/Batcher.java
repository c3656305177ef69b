package dev.gatehouse.runtime.concurrent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Batches concurrent calls that have the same key. A call runs at once if no batch with its key is running, and
 * otherwise waits for the next batch. A call never joins a batch that has already started, so its result is never stale.
 */
public final class Batcher<K, I, R> {
    private final BiFunction<K, List<I>, List<R>> work;
    private final @Nullable Duration patience;
    private final Map<K, Batch<I, R>> running = new HashMap<>();
    private final Map<K, Batch<I, R>> next = new HashMap<>();

    /**
     * {@code work} must return one result for each item, in order. It runs on the thread of one of the callers. If it
     * throws, every caller in the batch gets the exception.
     */
    public Batcher(BiFunction<K, List<I>, List<R>> work) {
        this(null, work);
    }

    private Batcher(@Nullable Duration patience, BiFunction<K, List<I>, List<R>> work) {
        this.patience = patience;
        this.work = work;
    }

    /** Returns a batcher in which a slow batch does not hold up the next, which starts beside it after 100 ms. */
    public static <K, I, R> Batcher<K, I, R> overtaking(BiFunction<K, List<I>, List<R>> work) {
        return new Batcher<>(Duration.ofMillis(100), work);
    }

    private static final class Batch<I, R> {
        final List<I> items = new ArrayList<>();
        final CompletableFuture<List<R>> results = new CompletableFuture<>();
        long startedAt;
    }

    /** Returns the item's result. Do not call this in a transaction, because the work may run on another thread. */
    public R call(K key, I item) {
        Batch<I, R> batch;
        Batch<I, R> ahead;
        int index;
        synchronized (this) {
            batch = next.computeIfAbsent(key, first -> new Batch<>());
            ahead = running.get(key);
            index = batch.items.size();
            batch.items.add(item);
        }
        // The first caller of a batch runs it for all.
        if (index == 0) {
            if (ahead != null) {
                awaitEnd(ahead);
            }
            run(key, batch);
        }
        try {
            return batch.results.join().get(index);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private void awaitEnd(Batch<I, R> ahead) {
        CompletableFuture<Boolean> ended = ahead.results.handle((results, failure) -> true);
        if (patience == null) {
            ended.join();
            return;
        }
        try {
            ended.get(ahead.startedAt + patience.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | ExecutionException e) {
            // The batch ahead is slow, so this one runs beside it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(K key, Batch<I, R> batch) {
        synchronized (this) {
            next.remove(key);
            batch.startedAt = System.nanoTime();
            running.put(key, batch);
        }
        try {
            batch.results.complete(work.apply(key, batch.items));
        } catch (RuntimeException | Error failure) {
            batch.results.completeExceptionally(failure);
        }
        synchronized (this) {
            running.remove(key, batch);
        }
    }
}
