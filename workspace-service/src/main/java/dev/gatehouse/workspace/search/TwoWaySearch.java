package dev.gatehouse.workspace.search;

import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Finds a page of the rows that pass a filter. Rare matches are found fastest through an index of candidates, and
 * common ones by scanning the list in its order. Which they are cannot be known beforehand, so both ways are tried with
 * a growing budget of rows.
 *
 * @param candidates returns ids that may match. If there are fewer than the budget, it must return all of them
 * @param among selects the list's rows that have those ids, in the list's order
 * @param scan selects that many rows of the list
 * @param read returns the first page of the selected rows that pass the filter
 */
public record TwoWaySearch<T>(
        IntFunction<List<String>> candidates,
        Function<Set<String>, Keyset.Query> among,
        IntFunction<Keyset.Query> scan,
        Function<Keyset.Query, List<T>> read) {
    private static final int FIRST_BUDGET = 250;
    private static final int BUDGET_GROWTH = 8;
    /* Candidates come from the whole platform, and are held in memory. Beyond this many, only the scan goes on. */
    private static final int MAX_CANDIDATES = 128_000;

    public List<T> find(Sql sql, int rows) {
        for (int budget = Math.max(FIRST_BUDGET, rows); ; budget *= BUDGET_GROWTH) {
            if (budget <= MAX_CANDIDATES) {
                List<String> ids = candidates.apply(budget);
                if (ids.size() < budget) {
                    return read.apply(among.apply(Set.copyOf(ids)));
                }
            }
            Keyset.Query stretch = scan.apply(budget);
            List<T> found = read.apply(stretch);
            if (found.size() == rows
                    || stretch.within("SELECT count(*) FROM (%s) stretch")
                                    .list(sql, row -> row.number("count"))
                                    .get(0)
                            < budget) {
                return found;
            }
        }
    }
}
