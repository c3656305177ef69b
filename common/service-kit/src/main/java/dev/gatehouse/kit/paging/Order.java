package dev.gatehouse.kit.paging;

import dev.gatehouse.contract.text.WireEnum;
import java.util.Comparator;
import java.util.function.Function;

/** The order of a list that can be read from either end. */
public enum Order implements WireEnum {
    OLDEST,
    NEWEST;

    /** Sorts items by their ULIDs. */
    public <T> Comparator<T> by(Function<T, String> id) {
        Comparator<T> oldestFirst = Comparator.comparing(id);
        return this == NEWEST ? oldestFirst.reversed() : oldestFirst;
    }
}
