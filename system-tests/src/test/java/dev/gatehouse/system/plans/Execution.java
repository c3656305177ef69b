package dev.gatehouse.system.plans;

import java.util.List;
import java.util.stream.Collectors;

/** A statement that a service has sent. {@code values} are its parameters, as SQL literals. */
record Execution(String database, String sql, List<String> values) {
    String prepare(String name) {
        return "PREPARE " + name
                + inParentheses(values.stream().map(Execution::typeOf).toList()) + " AS " + sql;
    }

    String execute(String name) {
        return "EXECUTE " + name + inParentheses(values);
    }

    /** How many things the statement asks about, which is the length of its longest array. */
    int questions() {
        return values.stream()
                .filter(Execution::isArray)
                .mapToInt(array -> array.split(",", -1).length)
                .max()
                .orElse(1);
    }

    /** Such a statement, as of an export or an erasure, may go through all of the user's own rows. */
    boolean isOnlyAboutTheUser() {
        String all = values.toString();
        return all.contains(Shape.USER) && !all.contains(Shape.WORKSPACE) && !all.contains(Shape.CHANNEL);
    }

    /** The log has no types. The services send every collection as text, and PostgreSQL can infer a number or a flag. */
    private static String typeOf(String value) {
        if (isArray(value)) {
            return "text[]";
        }
        if (value.matches("'\\d{4}-\\d\\d-\\d\\d \\d\\d:.*'")) {
            return "timestamptz";
        }
        return value.matches("NULL|'(-?\\d+|[tf]|\\\\x\\p{XDigit}*)'") ? "unknown" : "text";
    }

    private static boolean isArray(String value) {
        return value.matches("(?s)'\\{(?!\"\\w+\":).*}'");
    }

    private static String inParentheses(List<String> items) {
        return items.isEmpty() ? "" : items.stream().collect(Collectors.joining(", ", " (", ")"));
    }
}
