package dev.gatehouse.gateway.webhook;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.text.WireEnum;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;

/**
 * How one POST of an event ended.
 *
 * @param detail the status or the error, for the log
 * @param retryAfter the pause that the receiver asked for, or zero
 */
record Attempt(Result result, String detail, Duration retryAfter) {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    /* A receiver's slip must not hold events back until Kafka drops them. */
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofHours(1);

    enum Result implements WireEnum {
        DELIVERED,
        /** The receiver found fault with this event, so it may never take it. */
        REFUSED,
        FAILED
    }

    static Attempt answered(int status, String retryAfter, Instant now) {
        Result result = switch (status) {
            case 400, 413, 422 -> Result.REFUSED;
            default -> status / 100 == 2 ? Result.DELIVERED : Result.FAILED;
        };
        return new Attempt(result, "status " + status, parseRetryAfter(retryAfter.strip(), now));
    }

    static Attempt unanswered(Throwable failure) {
        return new Attempt(Result.FAILED, String.valueOf(Causes.root(failure)), Duration.ZERO);
    }

    /**
     * Returns how long to wait after this attempt, which is the {@code failures}-th in a row to fail.
     *
     * @param chance a number from 0 to 1. It shortens the pause by up to half, so that events which failed together do not return together
     */
    Duration pause(int failures, double chance) {
        long grown = Math.min(FIRST_PAUSE.toMillis() << Math.min(failures - 1, 20), LONGEST_PAUSE.toMillis());
        return Collections.max(List.of(
                Duration.ofMillis(Math.round(grown * (1 - chance / 2))),
                Collections.min(List.of(retryAfter, LONGEST_RETRY_AFTER))));
    }

    private static Duration parseRetryAfter(String value, Instant now) {
        try {
            return value.matches("\\d{1,18}")
                    ? Duration.ofSeconds(Long.parseLong(value))
                    : Duration.between(
                            now,
                            ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
        } catch (DateTimeParseException absentOrMalformed) {
            return Duration.ZERO;
        }
    }
}
