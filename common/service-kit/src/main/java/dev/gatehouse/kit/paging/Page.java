package dev.gatehouse.kit.paging;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One page of a list. {@code nextCursor} is null on the last. */
public record Page<T>(List<T> items, @Nullable String nextCursor) {
    public boolean hasMore() {
        return nextCursor != null;
    }

    /** Drops items and keeps the cursor, so the page may be short although another follows. */
    public Page<T> filter(Predicate<T> keep) {
        return new Page<>(items.stream().filter(keep).toList(), nextCursor);
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), nextCursor);
    }
}
