package dev.gatehouse.contract.error;

import dev.gatehouse.contract.text.WireEnum;
import org.jspecify.annotations.Nullable;

/**
 * A column or JSON field of an uploaded ban list, and what the import took it for.
 *
 * @param number counts from 1. A JSON field has none
 * @param sample its first value, or null if it holds nothing
 */
public record FileColumn(
        String heading, @Nullable Long number, @Nullable String sample, Use takenFor) {
    public enum Use implements WireEnum {
        ID,
        REASON,
        END,
        /** The JSON field that holds the bans. */
        LIST,
        IGNORED,
        UNKNOWN
    }
}
