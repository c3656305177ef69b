package dev.gatehouse.kit.paging;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The matches in a part of a list, in the list's order.
 *
 * @param stoppedAt the id of the last row that was read, if the {@link ScanBudget} ran out. Null if enough rows matched,
 *     or the list has ended
 */
public record Stretch<T>(List<T> matches, @Nullable String stoppedAt) {
    /** For a query whose index serves its whole filter, and which so needs no budget. */
    public static <T> Stretch<T> of(List<T> matches) {
        return new Stretch<>(matches, null);
    }

    /** Merges stretches that begin at the same id. The result ends where the first of them stopped. */
    public static <T> Stretch<T> merge(List<Stretch<T>> parts, Order order, int wanted, Function<T, String> idOf) {
        Comparator<String> ids = order.by(Function.identity());
        String stoppedAt = parts.stream()
                .map(Stretch::stoppedAt)
                .filter(Objects::nonNull)
                .min(ids)
                .orElse(null);
        List<T> matches = parts.stream()
                .flatMap(part -> part.matches().stream())
                .filter(match -> stoppedAt == null || ids.compare(idOf.apply(match), stoppedAt) <= 0)
                .sorted(order.by(idOf))
                .limit(wanted)
                .toList();
        return new Stretch<>(matches, matches.size() == wanted ? null : stoppedAt);
    }
}
