package dev.gatehouse.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Command;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class CommandBatcherTest {
    private static final Origin ORIGIN = new Origin(new Actor(new UserId("alice"), false, false), null);
    private static final Named SLOW = new Named(new CommandId("slow"));

    private final List<String> steps = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> slowHasBegun = new CompletableFuture<>();
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

    private record Named(CommandId id) implements Command {}

    @Test
    void aRequestThatCannotBeReservedGoesNoFurther() {
        assertThat(batcher("").run(ORIGIN, "a", new Named(new CommandId("taken"))))
                .isEmpty();
        assertThat(steps).containsExactly("reserve taken");
    }

    @Test
    void aLargeRequestTakesTheSameSteps() {
        assertThat(batcher("").runAlone(ORIGIN, new Named(new CommandId("a")))).contains(Outcome.APPLIED);
        assertThat(steps).containsExactly("reserve a", "decide a", "settle a");
    }

    /** Requests that arrive while a slow one runs usually share a batch. They are sent until two of them have. */
    @ParameterizedTest
    @ValueSource(strings = {"reserve", "decide", "settle"})
    void aRequestGoesOnFromTheStepThatGaveUpOnItAndRepeatsNone(String givesUp) {
        for (int round = 0; !steps.contains("gave up"); round++) {
            CommandBatcher<String, Named, Named> batcher = batcher(givesUp);
            new Thread(() -> batcher.run(ORIGIN, "slow", SLOW)).start();
            slowHasBegun.join();
            List<String> names = List.of("a" + round, "b" + round, "c" + round);

            List<CompletableFuture<Optional<Outcome>>> outcomes = names.stream()
                    .map(name -> CompletableFuture.supplyAsync(
                            () -> batcher.run(ORIGIN, name, new Named(new CommandId(name))),
                            task -> new Thread(task).start()))
                    .toList();

            assertThat(outcomes).map(CompletableFuture::join).containsOnly(Optional.of(Outcome.APPLIED));
            assertThat(names)
                    .allSatisfy(name -> assertThat(List.copyOf(steps))
                            .filteredOn(step -> step.endsWith(" " + name))
                            .containsExactly("reserve " + name, "decide " + name, "settle " + name));
        }
        gate.complete(true);
    }

    /** The named step gives up on every shared batch. A shared transaction that gives up leaves no trace. */
    private CommandBatcher<String, Named, Named> batcher(String givesUp) {
        ThreadLocal<Boolean> inShared = ThreadLocal.withInitial(() -> false);
        BiPredicate<String, Collection<Named>> take = (step, commands) -> {
            if (inShared.get() && step.equals(givesUp)) {
                steps.add("gave up");
                return false;
            }
            commands.forEach(command -> steps.add(step + " " + command.id().value()));
            return true;
        };
        return new CommandBatcher<>(
                new CommandShares(),
                new CommandBatcher.Transactions() {
                    @Override
                    public <T> Optional<T> tryBatch(boolean shared, Supplier<T> work) {
                        inShared.set(shared);
                        try {
                            return Optional.of(work.get());
                        } catch (CancellationException rolledBack) {
                            return Optional.empty();
                        }
                    }
                },
                requests -> {
                    if (requests.equals(List.of(SLOW))) {
                        slowHasBegun.complete(true);
                        gate.join();
                    }
                    rollBackUnless(take.test("reserve", requests));
                    return requests.stream()
                            .map(request -> Optional.of(request)
                                    .filter(command -> !command.id().value().equals("taken")))
                            .toList();
                },
                (commands, shared) -> {
                    inShared.set(shared);
                    return take.test("decide", commands)
                            ? commands.stream()
                                    .map(command -> new Decided(command.id(), Outcome.APPLIED))
                                    .toList()
                            : List.of();
                },
                outcomes -> rollBackUnless(take.test("settle", outcomes.keySet())));
    }

    private static void rollBackUnless(boolean done) {
        if (!done) {
            throw new CancellationException();
        }
    }
}
