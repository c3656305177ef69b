package dev.gatehouse.kit.paging;

import dev.gatehouse.contract.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Bounds the rows that one request reads for a filter which no index serves whole. When the budget is spent, the page is
 * short or even empty, and its cursor goes on from the last row that was read.
 */
public final class ScanBudget {
    private static final int FIRST_TRY = 250;

    private ScanBudget() {}

    /** One way to find a list's matches, such as through one index. */
    public interface Way<T> {
        /** Reads up to {@code budget} rows that follow the id {@code after}, and stops at the {@code wanted}-th match. */
        Stretch<T> read(String after, int budget, int wanted);
    }

    /**
     * Returns up to {@code wanted} matches that follow {@code start}. The quickest way cannot be known beforehand, so they take
     * turns, first with a small budget and then with the full one. Each goes on from where the one before it stopped.
     */
    public static <T> Stretch<T> find(String start, int wanted, List<Way<T>> ways) {
        return find(start, wanted, ways, List.of(Math.max(FIRST_TRY, wanted), Limits.SCANNED_ROWS));
    }

    /** Does the same with budgets of the caller's own, for rows that are costly to test. */
    public static <T> Stretch<T> find(String start, int wanted, List<Way<T>> ways, List<Integer> budgets) {
        List<T> matches = new ArrayList<>();
        String after = start;
        for (int budget : budgets) {
            for (Way<T> way : ways) {
                Stretch<T> stretch = way.read(after, budget, wanted - matches.size());
                matches.addAll(stretch.matches());
                if (stretch.stoppedAt() == null) {
                    return Stretch.of(matches);
                }
                after = stretch.stoppedAt();
            }
        }
        return new Stretch<>(matches, after);
    }

    /**
     * Returns all of a list's matches for a streamed answer, in batches that may be empty. The first is read at once, so
     * that an outage is still answered with 503, and the others as the stream is read.
     *
     * @param find gives up to so many matches that follow an id
     */
    public static <T> Stream<List<T>> all(
            String start, BiFunction<String, Integer, Stretch<T>> find, Function<T, String> idOf) {
        return Stream.iterate(find.apply(start, Limits.BATCH_SIZE), Objects::nonNull, batch -> {
                    String after = batch.matches().size() == Limits.BATCH_SIZE
                            ? idOf.apply(batch.matches().get(Limits.BATCH_SIZE - 1))
                            : batch.stoppedAt();
                    return after == null ? null : find.apply(after, Limits.BATCH_SIZE);
                })
                .map(Stretch::matches);
    }
}
