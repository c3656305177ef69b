package dev.gatehouse.contract.id;

import com.github.f4b6a3.ulid.Ulid;
import com.github.f4b6a3.ulid.UlidCreator;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Generates and parses ULIDs. The ULIDs of one process sort in the order in which they were generated. */
public final class Ulids {
    private static final Pattern ULID = Pattern.compile("[0-7][0-9A-HJKMNP-TV-Z]{25}", Pattern.CASE_INSENSITIVE);

    private Ulids() {}

    public static String next() {
        return UlidCreator.getMonotonicUlid().toString();
    }

    /** Returns the ULID in upper case, or empty if the text is not a ULID. */
    public static Optional<String> parse(String text) {
        return ULID.matcher(text).matches() ? Optional.of(text.toUpperCase(Locale.ROOT)) : Optional.empty();
    }

    public static Instant timeOf(String ulid) {
        return Ulid.getInstant(ulid);
    }

    /** Returns the lowest ULID whose timestamp is at or after the given time. */
    public static String firstAt(Instant time) {
        return Ulid.min(Math.max(0, time.plusNanos(999_999).toEpochMilli())).toString();
    }
}
