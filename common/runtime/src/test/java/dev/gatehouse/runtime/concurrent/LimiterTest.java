package dev.gatehouse.runtime.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.runtime.concurrent.Limiter.Permit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each letter of a row's callers is one task. Its outcome is "runs", "waits" or the status of its refusal. */
@Timeout(60)
class LimiterTest {
    private static final Duration FOR_EVER = Duration.ofDays(1);

    private final List<Thread> threads = new ArrayList<>();

    @AfterEach
    void endTheWaiting() {
        threads.forEach(Thread::interrupt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # at once | waiting | wait | share | callers | outcomes
                    2 |       0 | P1D  |     9 | a b c   | runs runs 503
                    1 |       2 | P1D  |     9 | a b c d | runs waits waits 503
                    1 |       2 | PT0S |     9 | a b     | runs 503
                    3 |       0 | PT0S |     2 | a a a b | runs runs 429 runs
                    1 |       9 | P1D  |     2 | a a a b | runs waits 429 waits
            # A refused task uses up none of its caller's share.
                    1 |       0 | PT0S |     1 | a b b a | runs 503 503 429
            """)
    void soManyRunAndSoManyWait(int atOnce, int waiting, Duration wait, int share, String callers, String outcomes) {
        Limiter limiter = new Limiter("tasks", atOnce, waiting, wait);

        assertThat(Stream.of(callers.split(" ")).map(caller -> outcome(start(() -> limiter.takeFor(caller, share)))))
                .containsExactly(outcomes.split(" "));
    }

    /** A capital asks a second limiter, which has the same waiting room. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # room | share | callers     | outcomes
                 9 |     1 | a a a b     | runs waits 503 waits
                 9 |     1 | a a A A B   | runs waits runs 503 waits
                 2 |     9 | a b c A B   | runs waits waits runs 503
            # A task that a full queue refused leaves the room.
                 3 |     9 | a b c d A B | runs waits waits 503 runs waits
            """)
    void aWaitingRoomCountsOnlyThoseWhoWait(int places, int share, String callers, String outcomes) {
        Shares<Character> room = new Shares<>(places);
        Limiter first = new Limiter("tasks", 1, 2, FOR_EVER);
        Limiter second = new Limiter("tasks", 1, 2, FOR_EVER);

        assertThat(Stream.of(callers.split(" ")).map(caller -> {
                    char letter = caller.charAt(0);
                    Limiter limiter = Character.isUpperCase(letter) ? second : first;
                    return outcome(start(() -> limiter.takeWaitingIn(room, Character.toLowerCase(letter), share)));
                }))
                .containsExactly(outcomes.split(" "));
    }

    @Test
    void tasksRunInTheOrderThatTheyCameAndThenLeaveTheRoom() {
        Limiter limiter = new Limiter("tasks", 1, 2, FOR_EVER);
        Shares<String> room = new Shares<>(2);
        Permit first = limiter.take();
        CompletableFuture<Permit> second = start(() -> limiter.takeWaitingIn(room, "b", 1));
        CompletableFuture<Permit> third = start(() -> limiter.takeWaitingIn(room, "c", 1));

        first.close();
        Permit running = second.join();
        assertThat(third).isNotDone();
        running.close();
        third.join().close();

        assertThat(room.held()).isZero();
    }

    @Test
    void aPermitAndItsShareAreGivenBackOnce() {
        Limiter limiter = Limiter.withoutQueue("uploads", 1);
        Permit permit = limiter.takeFor("a", 1);
        permit.close();
        permit.close();

        assertThat(outcome(start(() -> limiter.takeFor("a", 1)))).isEqualTo("runs");
        assertThatThrownBy(() -> limiter.takeFor("a", 1))
                .hasMessage("The limit is 1 uploads at once. Let one finish first.");
        assertThatThrownBy(limiter::take)
                .hasMessage("The queue for uploads has too many requests at once. Try again shortly.");
    }

    @Test
    void theNextTurnComesAfterThoseWhoWaitEvenIfTheQueueIsFull() {
        Limiter limiter = new Limiter("tasks", 1, 2, FOR_EVER);
        Permit first = limiter.take();
        CompletableFuture<Permit> second = start(limiter::take);
        CompletableFuture<Permit> third = start(limiter::take);

        CompletableFuture<Permit> again = start(() -> {
            first.awaitNextTurn();
            return first;
        });
        second.join().close();
        Permit running = third.join();
        assertThat(again).isNotDone();
        running.close();
        again.join().close();

        assertThat(outcome(start(limiter::take))).isEqualTo("runs");
    }

    @Test
    void noTurnBeginsAfterTheDeadline() {
        Limiter limiter = new Limiter("tasks", 1, 1, Duration.ZERO);
        try (Permit permit = limiter.take()) {
            assertThatThrownBy(permit::awaitNextTurn).hasMessageContaining("too many requests at once");
        }

        assertThat(Stream.of(1, 2).map(task -> outcome(start(limiter::take)))).containsExactly("runs", "503");
    }

    @Test
    void shutdownRefusesThoseWhoWait() {
        Limiter limiter = new Limiter("tasks", 0, 1, FOR_EVER);
        CompletableFuture<Permit> waiting = start(limiter::take);

        endTheWaiting();

        assertThatThrownBy(waiting::join).hasCauseInstanceOf(ApiException.class);
    }

    /** Runs the task on a thread of its own, and returns once it has ended or waits in the queue. */
    private CompletableFuture<Permit> start(Supplier<Permit> task) {
        CompletableFuture<Permit> result = CompletableFuture.supplyAsync(task, run -> threads.add(new Thread(run)));
        Thread thread = threads.get(threads.size() - 1);
        thread.start();
        while (!result.isDone() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        return result;
    }

    private static String outcome(CompletableFuture<Permit> task) {
        return task.handle((permit, failure) -> failure == null
                        ? "runs"
                        : String.valueOf(
                                ((ApiException) failure.getCause()).reason().status()))
                .getNow("waits");
    }
}
