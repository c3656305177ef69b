package dev.gatehouse.contract.error;

import java.util.Objects;
import java.util.stream.Stream;

/** Searches an exception's chain of causes, since frameworks wrap the exceptions that they catch. */
public final class Causes {
    private static final int MAX_DEPTH = 32;

    private Causes() {}

    public static <T extends Throwable> Stream<T> of(Throwable thrown, Class<T> type) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_DEPTH)
                .filter(type::isInstance)
                .map(type::cast);
    }

    public static Throwable root(Throwable thrown) {
        return of(thrown, Throwable.class).reduce(thrown, (outer, inner) -> inner);
    }
}
