package dev.gatehouse.runtime.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BatcherTest {
    private final List<List<Integer>> batches = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
    private final Batcher<String, Integer, Integer> batcher = new Batcher<>((key, items) -> {
        batches.add(items);
        if (key.equals("slow")) {
            gate.join();
        }
        return items.stream().map(item -> 100 / item).toList();
    });

    @Test
    @Timeout(60)
    void thoseWhoComeMeanwhileGoTogetherAfterwardsAndOtherKeysDoNotWait() {
        List<CompletableFuture<Integer>> results =
                Stream.of(1, 2, 4).map(this::callAndWait).toList();
        assertThat(batcher.call("other", 5)).isEqualTo(20);
        gate.complete(true);

        assertThat(results).map(CompletableFuture::join).containsExactly(100, 50, 25);
        assertThat(batches).containsExactly(List.of(1), List.of(5), List.of(2, 4));
    }

    @Test
    @Timeout(60)
    void aFailureReachesItsWholeBatchAndNoOther() {
        List<CompletableFuture<Integer>> results =
                Stream.of(1, 0, 4).map(this::callAndWait).toList();
        gate.complete(true);

        assertThat(results.get(0).join()).isEqualTo(100);
        results.subList(1, 3)
                .forEach(result -> assertThatThrownBy(result::join).hasCauseInstanceOf(ArithmeticException.class));
        assertThat(batcher.call("slow", 10)).isEqualTo(10);
    }

    private CompletableFuture<Integer> callAndWait(int item) {
        AtomicReference<Thread> caller = new AtomicReference<>();
        CompletableFuture<Integer> result =
                CompletableFuture.supplyAsync(() -> batcher.call("slow", item), task -> caller.set(new Thread(task)));
        caller.get().start();
        while (caller.get().getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        return result;
    }
}
