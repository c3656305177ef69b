package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.SideBySide;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sends bad values to every route. No value may cause a 5xx or an undocumented response, a value that the OpenAPI
 * document forbids must be refused, and a refused request must change nothing. {@code -Dgatehouse.seed} draws other
 * values beside the fixed ones, and {@code -Dgatehouse.requests} more mixtures. The nested classes have the cases whose
 * exact answer matters.
 */
class BadInputIT {
    private static final long SEED = Long.getLong("gatehouse.seed", 1);
    private static final int MIXTURES = Integer.getInteger("gatehouse.requests", 20);
    private static final int THREADS = 4;

    private final Findings findings = new Findings();

    @Test
    void noValueInAnyPlaceOfAnyRouteDoesHarm() throws SQLException {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        int sent;
        try (StoredState state = new StoredState()) {
            List<CompletableFuture<Integer>> routes = Contract.operations().stream()
                    .map(operation -> CompletableFuture.supplyAsync(() -> probe(operation, state), threads))
                    .toList();
            sent = routes.stream().mapToInt(CompletableFuture::join).sum();
        } finally {
            threads.shutdown();
        }

        System.out.printf(
                "Seed %d sent %d bad values to %d routes%n",
                SEED, sent, Contract.operations().size());
        assertThat(findings.report())
                .withFailMessage(() -> "Seed " + SEED + ":" + findings.report())
                .isEmpty();
    }

    /** Guards the comparison, which would pass whatever happened if it looked at the wrong rows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "createWorkspace",
                "updateProfile",
                "reportActivity",
                "createInvite",
                "createBlock",
                "banFromPlatform"
            })
    void theStoredStateShowsAChange(String route) throws IOException, SQLException {
        try (StoredState state = new StoredState();
                Wire wire = new Wire(0)) {
            Stage stage = new Stage(
                    Contract.operations().stream()
                            .filter(operation -> operation.id().equals(route))
                            .findFirst()
                            .orElseThrow(),
                    wire);
            List<String> before = state.of(stage);

            assertThat(wire.send(stage.request()).status()).isEqualTo(200);

            assertThat(state.of(stage)).isNotEqualTo(before);
        }
    }

    @Nested
    @SideBySide
    class EveryRoute extends EveryRouteCases {}

    @Nested
    @SideBySide
    class Spellings extends SpellingCases {}

    @Nested
    @SideBySide
    class LongTexts extends LongTextCases {}

    @Nested
    @SideBySide
    class Slips extends SlipCases {}

    /** Returns how many values it sent. */
    private int probe(Operation operation, StoredState state) {
        long seed = SEED * 31 + operation.id().hashCode();
        BadValues values = new BadValues(new Random(seed));
        List<Probe> probes = Stream.of(
                        BodyProbes.of(operation, values), UrlProbes.of(operation, values), HeaderProbes.of(operation))
                .flatMap(List::stream)
                .toList();
        try (Wire wire = new Wire(operation.id().hashCode())) {
            Trial trial = new Trial(operation, wire, state, findings);
            trial.run(probes);
            trial.run(new Mixtures(operation, new Random(seed)), MIXTURES);
            return probes.size() + MIXTURES;
        } catch (IOException | SQLException | AssertionError | RuntimeException e) {
            findings.add("The route could not be tried to the end", operation.id(), operation.toString(), e.toString());
            return 0;
        }
    }
}
