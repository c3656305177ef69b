package dev.gatehouse.system.plans;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.input.SoundRequests;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Records every statement that the services send while each route is called, and measures it on large tables with the plan that
 * it gets under each kind of {@link Statistics}. CONTRIBUTING.md says how to write a statement that passes.
 */
class QueryPlanIT {
    @Test
    void everyStatementIsALookupWhateverTheStatisticsWere() throws IOException, SQLException {
        List<Execution> statements = Aim.atTheLargest(StatementLog.during(() -> {
            SoundRequests.sendToEveryRoute();
            new Journey().travel();
        }));
        Map<String, List<Execution>> byDatabase = statements.stream().collect(groupingBy(Execution::database));
        // This guards the recording, without which there would be nothing to fail.
        assertThat(byDatabase).containsOnlyKeys("workspace", "moderation", "invite");
        assertThat(statements)
                .hasSizeGreaterThan(200)
                .anyMatch(statement -> statement.sql().contains("AS ever_member"));

        List<String> problems = Stream.of(Statistics.values())
                .parallel()
                .flatMap(statistics -> byDatabase.values().stream().flatMap(own -> measure(own, statistics).stream()))
                .collect(groupingBy(Cost::execution))
                .values()
                .stream()
                .flatMap(costs -> Cost.problemAmong(costs).stream())
                .sorted()
                .toList();

        assertThat(problems)
                .withFailMessage(() -> "%d of %d statements are no lookups.%n%n%s"
                        .formatted(problems.size(), statements.size(), String.join("\n", problems)))
                .isEmpty();
    }

    private static List<Cost> measure(List<Execution> statements, Statistics statistics) {
        try (Connection database = Stack.shared().database(statements.get(0).database())) {
            return new Replay(database).measure(statements, statistics);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
