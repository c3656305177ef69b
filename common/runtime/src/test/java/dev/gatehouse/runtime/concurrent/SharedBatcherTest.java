package dev.gatehouse.runtime.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SharedBatcherTest {
    private static final int SLOW = 0;
    private static final int SHY = 7;

    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
    private final CompletableFuture<Boolean> slowHasBegun = new CompletableFuture<>();
    private final AtomicInteger triesOfShy = new AtomicInteger();
    /* Each item is its own owner. A shared batch does the even items, and leaves the odd ones. A negative item fails. */
    private final SharedBatcher<Integer, Integer, String> batcher =
            new SharedBatcher<>((items, shared) -> items.stream()
                    .map(item -> shared ? Optional.of(item + " together").filter(done -> item % 2 == 0) : alone(item))
                    .toList());

    private Optional<String> alone(int item) {
        if (item == SLOW) {
            slowHasBegun.complete(true);
            gate.join();
        }
        if (item < 0) {
            throw new IllegalArgumentException("Bad item");
        }
        return Optional.of(item + " alone").filter(done -> item != SHY || triesOfShy.incrementAndGet() == 3);
    }

    @Test
    void aCallThatArrivesAloneRunsAlone() {
        assertThat(batcher.call(2, 2)).isEqualTo("2 alone");
    }

    @Test
    void aCallThatIsLeftUndoneIsTriedUntilItIsDone() {
        assertThat(batcher.call(SHY, SHY)).isEqualTo("7 alone");
        assertThat(triesOfShy).hasValue(3);
    }

    @Test
    void neitherASlowCallNorABadOneHoldsUpOrFailsTheOthers() {
        CompletableFuture<String> slow = start(SLOW);
        slowHasBegun.join();
        List<CompletableFuture<String>> others =
                Stream.of(2, 3, -1, 4).map(this::start).toList();

        assertThat(others.get(0).join()).startsWith("2 ");
        assertThat(others.get(1).join()).isEqualTo("3 alone");
        assertThatThrownBy(others.get(2)::join).hasRootCauseMessage("Bad item");
        assertThat(others.get(3).join()).startsWith("4 ");
        assertThat(slow).isNotDone();
        gate.complete(true);
        assertThat(slow.join()).isEqualTo("0 alone");
    }

    @Test
    void anOwnerWhoseCallIsStuckIsRefusedBeforeItHoldsEveryThread() {
        List<CompletableFuture<String>> calls = new ArrayList<>();
        while (calls.stream().noneMatch(CompletableFuture::isDone)) {
            CompletableFuture<String> call = start(SLOW);
            calls.add(call);
            call.copy()
                    .completeOnTimeout("", 10, TimeUnit.MILLISECONDS)
                    .exceptionally(refusal -> "")
                    .join();
        }

        assertThat(batcher.call(2, 2)).startsWith("2 ");
        gate.complete(true);
        assertThat(calls.stream()
                        .map(call -> call.exceptionally(
                                        refusal -> refusal.getCause().getMessage())
                                .join())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "0 alone",
                        "This workspace, channel or invite has too many requests at once. Try again shortly.");
        assertThat(calls).hasSizeGreaterThan(96);
    }

    private CompletableFuture<String> start(int item) {
        return CompletableFuture.supplyAsync(() -> batcher.call(item, item), task -> new Thread(task).start());
    }
}
