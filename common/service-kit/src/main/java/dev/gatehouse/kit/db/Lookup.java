package dev.gatehouse.kit.db;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds conditions that find many rows with one index lookup each. A plain join would be shorter, but if it is planned
 * while the table is small, it goes on reading the whole table after the table has grown.
 */
public final class Lookup {
    private Lookup() {}

    /**
     * Matches the rows whose {@code columns} equal one set of values. It takes one array parameter for each column.
     *
     * @param key the table's primary key
     * @param filter a further condition, with which the columns must identify at most one row
     */
    public static String rows(String table, String key, String filter, String... columns) {
        return "%2$s = ANY (ARRAY (SELECT (SELECT %2$s FROM %1$s WHERE %3$s AND %4$s) FROM unnest(%5$s) AS wanted (%6$s)))"
                .formatted(
                        table,
                        key,
                        filter,
                        Stream.of(columns)
                                .map(column -> column + " = wanted." + column)
                                .collect(Collectors.joining(" AND ")),
                        String.join(", ", Collections.nCopies(columns.length, "?")),
                        String.join(", ", columns));
    }

    /**
     * Joins the table that a statement updates or deletes from, which cannot stand in a lateral subquery, by a key of two columns.
     * Rows are then changed in the order of {@code source}. The array keeps the planner from reading the table first, which it
     * considers only if the index's first column is joined by a plain equality.
     */
    public static String join(String target, String source, String first, String second) {
        return "%1$s.%3$s = ANY (ARRAY [%2$s.%3$s]) AND %1$s.%4$s = %2$s.%4$s".formatted(target, source, first, second);
    }
}
