package dev.gatehouse.system.plans;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.input.SoundRequests;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Records every statement that the services send while each route is called, and measures it on large tables with the plan that
 * it gets under each kind of {@link Statistics}. CONTRIBUTING.md says how to write a statement that passes.
 */
class QueryPlanIT {
    /* This join is planned badly on empty tables. It guards the measurement, which would otherwise pass if it saw nothing. */
    private static final Execution BAD = new Execution(
            "workspace",
            "SELECT role FROM unnest($1, $2) AS q (workspace_id, user_id) LEFT JOIN member USING (workspace_id, user_id)",
            List.of("'{" + Shape.WORKSPACE + "}'", "'{" + Shape.USER + "}'"));

    private final List<Connection> connections = new ArrayList<>();

    @AfterEach
    void dropTheCopies() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
    }

    @Test
    void everyStatementIsALookupWhateverTheStatisticsWere() throws IOException, SQLException {
        List<Execution> statements = Aim.atTheLargest(StatementLog.during(() -> {
            SoundRequests.sendToEveryRoute();
            new Journey().travel();
        }));
        assertThat(statements).hasSizeGreaterThan(200);
        assertThat(statements).extracting(Execution::database).containsOnly("workspace", "moderation", "invite");

        Map<Execution, String> problems = new HashMap<>();
        measure(Stream.concat(statements.stream(), Stream.of(BAD)).toList())
                .forEach((statement, costs) ->
                        Cost.problemAmong(costs).ifPresent(problem -> problems.put(statement, problem)));

        assertThat(problems.remove(BAD))
                .as("The statement that is known to be bad")
                .isNotNull();
        assertThat(problems)
                .withFailMessage(() -> "%d of %d statements are no lookups.%n%n%s"
                        .formatted(
                                problems.size(),
                                statements.size(),
                                String.join("\n", new TreeSet<>(problems.values()))))
                .isEmpty();
    }

    private Map<Execution, List<Cost>> measure(List<Execution> statements) throws SQLException {
        Map<Replay, List<Execution>> replays = new HashMap<>();
        for (List<Execution> own :
                statements.stream().collect(groupingBy(Execution::database)).values()) {
            for (Statistics statistics : Statistics.values()) {
                Connection connection = Stack.shared().database(own.get(0).database());
                connections.add(connection);
                replays.put(new Replay(connection, statistics), own);
            }
        }
        return List.copyOf(replays.entrySet()).parallelStream()
                .flatMap(replay -> measure(replay.getKey(), replay.getValue()).stream())
                .collect(groupingBy(Cost::execution));
    }

    private static List<Cost> measure(Replay replay, List<Execution> statements) {
        try {
            return replay.measure(statements);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
