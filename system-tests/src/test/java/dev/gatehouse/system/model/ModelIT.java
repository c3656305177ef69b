package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.SideBySide;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Plays seeded random sequences of all writing routes on the stack and on a model of the rules. Each status and the
 * final state must agree. The model is written from the API contract and the docs, and must share no code with the
 * services.
 */
@SideBySide
class ModelIT {
    private static final int DEFAULT_RUNS = 2;
    private static final int DEFAULT_STEPS = 260;

    @Test
    void everyWritingRouteHasAStep() {
        // Lists and access checks are POSTs that only read.
        List<String> writing = Contract.operations().stream()
                .filter(operation -> !operation.method().equals("GET"))
                .map(Contract.Operation::id)
                .filter(id -> !id.matches("(list|get|evaluate|search).*"))
                .toList();

        assertThat(Route.all()).map(Route::id).containsExactlyInAnyOrderElementsOf(writing);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void theStackAgreesWithTheModel() {
        long firstSeed = Long.getLong("gatehouse.model.seed", 1);
        int runs = Integer.getInteger("gatehouse.model.runs", DEFAULT_RUNS);
        int steps = Integer.getInteger("gatehouse.model.steps", DEFAULT_STEPS);
        Set<String> succeeded = new HashSet<>();

        for (long seed = firstSeed; seed < firstSeed + runs; seed++) {
            Run run = new Run(seed);
            run.play(steps);
            succeeded.addAll(run.successes);
            System.out.printf(
                    "Seed %d agreed in %d steps, of which %d succeeded%n",
                    seed, run.trace.size(), run.successes.size());
        }

        // A shorter run, such as the repeat of one seed, may miss a route by chance.
        if (runs >= DEFAULT_RUNS && steps >= DEFAULT_STEPS) {
            assertThat(Route.all())
                    .map(Route::id)
                    .as("routes that must have succeeded")
                    .isSubsetOf(succeeded);
        }
    }
}
