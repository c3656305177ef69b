package dev.gatehouse.system.plans;

import static java.util.stream.Collectors.toMap;

import dev.gatehouse.system.support.Stack;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Points recorded statements at the workspace, the channel and the user that have the most rows in {@link Shape}. */
final class Aim {
    private static final Pattern WORD = Pattern.compile("[\\w-]+");
    private static final String KINDS = """
            SELECT word, CASE WHEN EXISTS (SELECT FROM profile WHERE user_id = word) THEN '%s'
                              WHEN EXISTS (SELECT FROM channel WHERE id = word) THEN '%s'
                              WHEN EXISTS (SELECT FROM event_sequence WHERE topic = 'WORKSPACES' AND record_key = word) THEN '%s' END
            FROM unnest(?::text[]) AS word
            """.formatted(Shape.USER, Shape.CHANNEL, Shape.WORKSPACE);

    private Aim() {}

    private record Aimed(Execution execution, int hits) {}

    /** Returns one execution of each statement: that which names the most of the three, and then asks the most. */
    static List<Execution> atTheLargest(List<Execution> executions) throws SQLException {
        Map<String, String> substitutes =
                substitutes(executions.stream().flatMap(Aim::words).distinct().toList());
        return executions.stream()
                .map(execution -> aim(execution, substitutes))
                .collect(toMap(
                        aimed ->
                                aimed.execution().database() + aimed.execution().sql(),
                        aimed -> aimed,
                        BinaryOperator.maxBy(Comparator.comparingInt(Aimed::hits)
                                .thenComparingInt(aimed -> aimed.execution().questions())),
                        TreeMap::new))
                .values()
                .stream()
                .map(Aimed::execution)
                .toList();
    }

    /** Only the first id of each kind is replaced, so that different rows stay different. */
    private static Aimed aim(Execution execution, Map<String, String> substitutes) {
        Map<String, String> replaced = new HashMap<>();
        words(execution).filter(substitutes::containsKey).forEach(id -> replaced.putIfAbsent(substitutes.get(id), id));
        List<String> values = execution.values().stream()
                .map(value -> WORD.matcher(value)
                        .replaceAll(word ->
                                replaced.containsValue(word.group()) ? substitutes.get(word.group()) : word.group()))
                .toList();
        return new Aimed(new Execution(execution.database(), execution.sql(), values), replaced.size());
    }

    private static Stream<String> words(Execution execution) {
        return execution.values().stream()
                .flatMap(value -> WORD.matcher(value).results())
                .map(MatchResult::group);
    }

    private static Map<String, String> substitutes(List<String> words) throws SQLException {
        Map<String, String> substitutes = new HashMap<>();
        try (Connection database = Stack.shared().database("workspace");
                PreparedStatement kinds = database.prepareStatement(KINDS)) {
            // Other tests' users have ids such as "1" and "BAN", which are no ids here.
            kinds.setObject(
                    1, words.stream().filter(word -> word.matches(".*\\w{10}")).toArray(String[]::new));
            for (ResultSet row = kinds.executeQuery(); row.next(); ) {
                if (row.getString(2) != null) {
                    substitutes.put(row.getString(1), row.getString(2));
                }
            }
        }
        return substitutes;
    }
}
