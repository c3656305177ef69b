package dev.gatehouse.moderation.banfile;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.moderation.banfile.ReadOptions.DateOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the end of a ban as people and programs write it. A time without an offset is in UTC, and a date means its first moment.
 *
 * @param serialZero the day from which a spreadsheet counts its serial numbers
 */
record Ends(DateOrder order, LocalDate serialZero) {
    static final LocalDate USUAL_SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final Set<String> PERMANENT = Set.of(
            "",
            "0",
            "-1",
            "never",
            "permanent",
            "permanently",
            "perm",
            "forever",
            "indefinite",
            "none",
            "null",
            "n/a",
            "-",
            "–",
            "—");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)\\b");
    private static final String TIME =
            "(?:(?:t|,? | at )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?(?: ?(?<half>[ap])\\.?m\\.?)?)?"
                    + " ?(?:z|utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern YEAR_FIRST = date("(?<year>\\d{4})[./-](?<month>\\d\\d?)[./-](?<day>\\d\\d?)");
    private static final Pattern COMPACT = date("(?<year>(?:19|2\\d)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)");
    private static final Pattern DAY_FIRST =
            date("(?<day>\\d\\d?)([./-]) ?(?<month>\\d\\d?)\\2 ?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern MONTH_FIRST =
            date("(?<month>\\d\\d?)([./-]) ?(?<day>\\d\\d?)\\2 ?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            date("(?<day>\\d\\d?)\\.?[ /-]?(?<month>[a-z]{3,9})[.,]?[ /-]?(?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = date("(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
    /* A shorter number is more likely a count of days or hours than a day before 1927. */
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?|2958465");
    private static final Pattern UNIX_TIME = Pattern.compile("(\\d{10})(\\d{3})?");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    /** Returns empty if the text is no end. */
    Optional<Until> read(String text) {
        if (text.length() > Limits.TIME_CHARACTERS) {
            return Optional.empty();
        }
        String tidy = tidy(text);
        if (PERMANENT.contains(tidy)) {
            return Optional.of(new Until(null));
        }
        try {
            return written(tidy)
                    .or(() -> counted(tidy))
                    .map(end -> new Until(end.isAfter(LATEST) ? LATEST : end.truncatedTo(ChronoUnit.MICROS)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    static String tidy(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String spaced = Text.trim(text).toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
        return ORDINAL.matcher(WEEKDAY.matcher(spaced).replaceFirst("")).replaceFirst("");
    }

    private Optional<Instant> written(String text) {
        return Stream.of(
                        YEAR_FIRST,
                        order == DateOrder.DMY ? DAY_FIRST : MONTH_FIRST,
                        DAY_AND_NAME,
                        NAME_AND_DAY,
                        COMPACT)
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .map(Ends::instant);
    }

    private Optional<Instant> counted(String text) {
        if (SERIAL.matcher(text).matches()) {
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.'))
                    * Duration.ofDays(1).toSeconds());
            return Optional.of(serialZero.atStartOfDay().plusSeconds(seconds).toInstant(ZoneOffset.UTC));
        }
        Matcher unix = UNIX_TIME.matcher(text);
        return unix.matches()
                ? Optional.of(Instant.ofEpochMilli(Long.parseLong(unix.group(2) == null ? text + "000" : text)))
                : Optional.empty();
    }

    private static Instant instant(Matcher date) {
        int year = number(date, "year") + (date.group("year").length() == 2 ? 2000 : 0);
        int hour = number(date, "hour");
        if (date.group("half") != null) {
            ChronoField.CLOCK_HOUR_OF_AMPM.checkValidValue(hour);
            hour = hour % 12 + (date.group("half").equals("p") ? 12 : 0);
        }
        int nanos = Integer.parseInt((requireNonNullElse(date.group("fraction"), "") + "000000000").substring(0, 9));
        return LocalDate.of(year, month(date.group("month")), number(date, "day"))
                .atTime(hour, number(date, "minute"), number(date, "second"), nanos)
                .toInstant(ZoneOffset.of(requireNonNullElse(date.group("offset"), "Z")));
    }

    private static Month month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Month.of(Integer.parseInt(text))
                : Stream.of(Month.values())
                        .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(text))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException("No English month"));
    }

    private static int number(Matcher date, String group) {
        return Integer.parseInt(requireNonNullElse(date.group(group), "0"));
    }

    private static Pattern date(String day) {
        return Pattern.compile(day + TIME);
    }
}
