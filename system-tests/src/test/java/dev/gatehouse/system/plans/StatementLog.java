package dev.gatehouse.system.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Records the statements that the services send, with their parameters, by having PostgreSQL log them. */
final class StatementLog {
    private static final Pattern EXECUTION =
            Pattern.compile("(?s)(\\w+) LOG:  execute [^:]*: \\s*((?i:SELECT|WITH|INSERT|UPDATE|DELETE)\\b.*)");
    private static final Pattern PARAMETERS = Pattern.compile("(?s)\\w+ DETAIL:  [Pp]arameters: (.*)");
    private static final Pattern VALUE = Pattern.compile("\\$\\d+ = (NULL|(?:'[^']*+')++)");

    private StatementLog() {}

    static List<Execution> during(Runnable action) throws IOException, SQLException {
        Stack stack = Stack.shared();
        Path log = stack.data().resolve("logs/postgres.log");
        long start = Files.size(log);
        // Each service's role has the name of its database.
        configure("SET log_line_prefix = '%u '", "SET log_statement = 'all'");
        try {
            await().until(() ->
                    stack.count("postgres", "pg_settings WHERE name = ? AND setting = 'all'", "log_statement") == 1);
            action.run();
        } finally {
            configure("RESET log_line_prefix", "RESET log_statement");
        }
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(start);
            return parse(new String(in.readAllBytes(), UTF_8));
        }
    }

    private static void configure(String first, String second) throws SQLException {
        Stack.shared()
                .execute("postgres", "ALTER SYSTEM " + first, "ALTER SYSTEM " + second, "SELECT pg_reload_conf()");
    }

    /** An entry's further lines start with a tab. The entry with a statement's parameters follows that of the statement. */
    private static List<Execution> parse(String log) {
        String[] entries = log.split("\n(?!\t)", -1);
        List<Execution> executions = new ArrayList<>();
        for (int i = 0; i < entries.length - 1; i++) {
            Matcher execution = EXECUTION.matcher(entries[i]);
            if (execution.matches() && !execution.group(1).equals("postgres")) {
                Matcher parameters = PARAMETERS.matcher(entries[i + 1]);
                executions.add(new Execution(
                        execution.group(1),
                        execution.group(2).replace("\n\t", "\n").strip(),
                        VALUE.matcher(parameters.matches() ? parameters.group(1) : "")
                                .results()
                                .map(value -> value.group(1))
                                .toList()));
            }
        }
        return executions;
    }
}
