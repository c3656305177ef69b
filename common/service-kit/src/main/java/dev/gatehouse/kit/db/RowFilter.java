package dev.gatehouse.kit.db;

import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.Stretch;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tests a list's rows one by one in SQL, within a {@link ScanBudget}. The rows need a column {@code id}.
 *
 * @param test a query about the row {@code candidate}. It gives one row for {@code mapper} if the candidate passes, and
 *     otherwise none
 */
public record RowFilter<T>(Sql sql, String test, List<Object> parameters, Function<Row, T> mapper) {
    /* The last row of the budget is returned even if it fails, because the next page starts after it. A lateral join keeps
     * the candidates' order, and tests none beyond the limit. */
    private static final String TESTED = """
            SELECT passed.*, CASE WHEN candidate.scan_place = ? THEN candidate.id END AS last_read
            FROM (SELECT *, row_number() OVER () AS scan_place FROM (%s) listed) candidate
            LEFT JOIN LATERAL (SELECT true AS passes, * FROM (%s) tested OFFSET 0) passed ON true
            WHERE passed.passes OR candidate.scan_place = ? LIMIT ?
            """;

    private record Tested<T>(List<T> match, @Nullable String lastRead) {}

    /** Keeps the rows whose own columns meet the conditions. */
    public static <T> RowFilter<T> where(Sql sql, Conditions conditions, Function<Row, T> mapper) {
        return new RowFilter<>(
                sql, "SELECT candidate.* WHERE " + conditions.sql(), List.of(conditions.parameters()), mapper);
    }

    /** {@code rows} selects so many rows that follow an id, in the list's order. */
    public ScanBudget.Way<T> scanning(BiFunction<String, Integer, Keyset.Query> rows) {
        return (after, budget, wanted) -> read(rows.apply(after, budget), budget, wanted);
    }

    /** Tests rows that are known to be few. */
    public Stretch<T> among(Keyset.Query rows, int wanted) {
        return read(rows, Integer.MAX_VALUE, wanted);
    }

    private Stretch<T> read(Keyset.Query rows, int budget, int wanted) {
        Object[] values = List.of(List.of(budget), rows.parameters(), parameters, List.of(budget, wanted)).stream()
                .flatMap(List::stream)
                .toArray();
        List<Tested<T>> tested = sql.list(
                TESTED.formatted(rows.sql(), test),
                row -> new Tested<>(
                        row.flag("passes") ? List.of(mapper.apply(row)) : List.of(), row.textOrNull("last_read")),
                values);
        List<T> matches = tested.stream().flatMap(row -> row.match().stream()).toList();
        return matches.size() == wanted || tested.isEmpty()
                ? Stretch.of(matches)
                : new Stretch<>(matches, tested.get(tested.size() - 1).lastRead());
    }
}
