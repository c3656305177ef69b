package dev.gatehouse.runtime.json;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.InvalidValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.regex.Pattern;

/** Reads the times that callers send. */
public final class Times {
    private static final int DATE_LENGTH = "2027-01-31".length();

    private static final Pattern SPACE_FOR_T = Pattern.compile("^(.{10}) ");
    private static final Pattern SPACE_FOR_PLUS = Pattern.compile("(T\\S*) (\\d\\d:?\\d\\d)$");
    private static final Pattern OFFSET_WITHOUT_COLON = Pattern.compile("(T.*[+-]\\d\\d)(\\d\\d)$");

    private static final Instant EARLIEST = Instant.parse("0000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999Z");

    private Times() {}

    /** Parses an RFC 3339 time with any offset, or a date, which means midnight UTC on that day. */
    public static Instant parse(String text) {
        String stripped = text.strip();
        if (stripped.length() > Limits.TIME_CHARACTERS) {
            throw new InvalidValue("is over the limit of " + Limits.TIME_CHARACTERS + " characters");
        }
        // Accept three loose spellings: a space for the T, a space for the offset's plus sign (which is how a query
        // string decodes it), and an offset without a colon.
        String trimmed = SPACE_FOR_T.matcher(stripped).replaceFirst("$1T");
        trimmed = SPACE_FOR_PLUS.matcher(trimmed).replaceFirst("$1+$2");
        trimmed = OFFSET_WITHOUT_COLON.matcher(trimmed).replaceFirst("$1:$2");
        try {
            OffsetDateTime time = trimmed.length() == DATE_LENGTH
                    ? LocalDate.parse(trimmed).atStartOfDay().atOffset(ZoneOffset.UTC)
                    : OffsetDateTime.parse(trimmed);
            if (time.getYear() >= 0 && time.getYear() <= 9999) {
                return withFourDigitYear(time.toInstant());
            }
        } catch (DateTimeException e) {
            // Refused below.
        }
        throw new InvalidValue("must be a time such as 2027-01-31T09:30:00Z, or a date such as 2027-01-31");
    }

    /** An offset can move a time out of these years. The next service could then not read it back. */
    private static Instant withFourDigitYear(Instant time) {
        if (time.isBefore(EARLIEST)) {
            return EARLIEST;
        }
        return time.isAfter(LATEST) ? LATEST : time;
    }
}
