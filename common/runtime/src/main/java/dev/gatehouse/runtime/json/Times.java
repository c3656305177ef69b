package dev.gatehouse.runtime.json;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.InvalidValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Reads the times that callers send. */
public final class Times {
    private static final int DATE_LENGTH = "2027-01-31".length();

    private Times() {}

    /** RFC 3339 with any offset, or a date, which means its midnight in UTC. */
    public static Instant parse(String text) {
        String stripped = text.strip();
        if (stripped.length() > Limits.TIME_CHARACTERS) {
            throw new InvalidValue("is over the limit of " + Limits.TIME_CHARACTERS + " characters");
        }
        // A space may stand for the T, and in a query string for an offset's plus sign. An offset may lack its colon.
        String trimmed = stripped.replaceFirst("^(.{10}) ", "$1T")
                .replaceFirst("(T\\S*) (\\d\\d:?\\d\\d)$", "$1+$2")
                .replaceFirst("(T.*[+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            OffsetDateTime time = trimmed.length() == DATE_LENGTH
                    ? LocalDate.parse(trimmed).atStartOfDay().atOffset(ZoneOffset.UTC)
                    : OffsetDateTime.parse(trimmed);
            if (time.getYear() >= 0 && time.getYear() <= 9999) {
                return time.toInstant();
            }
        } catch (DateTimeException e) {
            // Refused below.
        }
        throw new InvalidValue("must be a time such as 2027-01-31T09:30:00Z, or a date such as 2027-01-31");
    }
}
