package dev.gatehouse.workspace.search;

import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.RowFilter;
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Finds a page of the rows that pass a filter, within a {@link ScanBudget}. Rare matches are found fastest through an
 * index of candidates, and common ones by scanning the list in its order.
 *
 * @param among selects the rows of some candidates that follow an id, in the list's order
 * @param scan selects so many of the list's rows that follow an id
 */
public record TwoWaySearch<T>(
        List<Index> indexes,
        BiFunction<String, Set<String>, Keyset.Query> among,
        BiFunction<String, Integer, Keyset.Query> scan,
        RowFilter<T> filter) {

    public interface Index {
        /** Returns candidates that include every match, or empty if there are too many for the budget. */
        Optional<Set<String>> candidates(int budget);
    }

    public Stretch<T> find(String start, int rows) {
        List<ScanBudget.Way<T>> ways = new ArrayList<>();
        for (Index index : indexes) {
            ways.add((after, budget, wanted) -> index.candidates(budget)
                    .map(ids -> filter.among(among.apply(after, ids), wanted))
                    .orElseGet(() -> new Stretch<>(List.of(), after)));
        }
        ways.add(filter.scanning(scan));
        return ScanBudget.find(start, rows, ways);
    }
}
