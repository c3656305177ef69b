package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.ApiException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** How long a sanction is to last, as a request gave it. */
public sealed interface Length {

    /** Returns the end of a sanction that starts now. Throws if that end is past, or beyond the sanction's limit. */
    Instant endFrom(Instant now);

    record Lasting(Duration duration) implements Length {
        @Override
        public Instant endFrom(Instant now) {
            return now.plus(duration);
        }
    }

    record Ending(Instant end, Duration limit) implements Length {
        @Override
        public Instant endFrom(Instant now) {
            if (!end.isAfter(now) || end.isAfter(now.plus(limit))) {
                throw ApiException.invalidField(
                        "expires_at", "must be in the future, by at most " + limit.toDays() + " days");
            }
            return end.truncatedTo(ChronoUnit.MICROS);
        }
    }
}
