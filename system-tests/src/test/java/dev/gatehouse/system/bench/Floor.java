package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Measures a baseline with pgbench: one indexed select on the same database. */
final class Floor {
    private Floor() {}

    static void measure(Population people) throws IOException {
        Stack stack = Stack.shared();
        String user = people.user(0);
        Path script = Files.writeString(Path.of("target/floor.sql"), """
                \\set n random(10000000, %d)
                SELECT role FROM member WHERE user_id = '%s' || :n AND workspace_id = '%s';
                """.formatted(
                        10_000_000 + people.size - 1, user.substring(0, user.indexOf('-') + 1), people.team.id()));
        List<Long> rates = Stream.generate(() -> Shell.run(
                        Path.of("."),
                        Map.of("PGPASSWORD", stack.secret("db-workspace")),
                        "pgbench",
                        "-n",
                        "-M",
                        "prepared",
                        "-c",
                        "" + Job.CONNECTIONS,
                        "-T",
                        "8",
                        "-f",
                        script.toString(),
                        "-U",
                        "workspace",
                        stack.jdbcUrl("workspace").substring("jdbc:".length())))
                .limit(3)
                .map(result -> Pattern.compile("tps = (\\d+)")
                        .matcher(result.output())
                        .results()
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(result.output()))
                        .group(1))
                .map(Long::valueOf)
                .sorted()
                .toList();
        Report.line(
                "%n## The floor%n%n- %,d indexed selects a second (%,d to %,d)",
                rates.get(1), rates.get(0), rates.get(2));
    }
}
