package dev.gatehouse.contract.id;

import com.github.f4b6a3.ulid.Ulid;
import com.github.f4b6a3.ulid.UlidCreator;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes and reads ULIDs. Those made by one process sort in the order they were made. */
public final class Ulids {
    private static final Pattern ULID = Pattern.compile("[0-7][0-9A-HJKMNP-TV-Z]{25}", Pattern.CASE_INSENSITIVE);

    private Ulids() {}

    public static String next() {
        return UlidCreator.getMonotonicUlid().toString();
    }

    /** The id in its upper-case form, or empty if the text is none. */
    public static Optional<String> parse(String text) {
        return ULID.matcher(text).matches() ? Optional.of(text.toUpperCase(Locale.ROOT)) : Optional.empty();
    }

    public static Instant timeOf(String ulid) {
        return Ulid.getInstant(ulid);
    }

    /** The lowest id whose time is not before the given one. */
    public static String firstAt(Instant time) {
        return Ulid.min(Math.max(0, time.plusNanos(999_999).toEpochMilli())).toString();
    }
}
