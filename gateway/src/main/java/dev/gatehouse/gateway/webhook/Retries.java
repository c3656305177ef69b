package dev.gatehouse.gateway.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/** Decides, from one source's attempts, when its oldest event is tried again and when it is given up. */
final class Retries {
    private static final int REFUSALS_TO_GIVE_UP = 5;
    /* Old events that are sent again on purpose must survive a restart of the receiver. */
    private static final Duration PATIENCE_WITH_OLD = Duration.ofHours(1);

    private final Outlet outlet;

    private Instant dueAt;
    private Instant tryingSince;
    private int failures;
    private int refusals;

    Retries(Outlet outlet, Instant now) {
        this.outlet = outlet;
        this.dueAt = now;
        this.tryingSince = now;
    }

    /** Takes note of an attempt, and returns whether its event is dealt with. */
    boolean conclude(Outlet.Event event, Attempt attempt, Instant now) {
        if (attempt.result() == Attempt.Result.DELIVERED || isGivenUpAsRefused(event, attempt)) {
            reset(now);
            return true;
        }
        failures++;
        if (isGivenUpAsOld(event, attempt, now)) {
            // The source still counts as failing, so that an endpoint which stays down gets each old event only once.
            refusals = 0;
            dueAt = now;
            return true;
        }
        dueAt = now.plus(attempt.pause(failures, ThreadLocalRandom.current().nextDouble()));
        return false;
    }

    void reset(Instant now) {
        dueAt = now;
        tryingSince = now;
        failures = 0;
        refusals = 0;
    }

    Instant dueAt() {
        return dueAt;
    }

    boolean isFailing() {
        return failures > 0;
    }

    private boolean isGivenUpAsRefused(Outlet.Event event, Attempt attempt) {
        return attempt.result() == Attempt.Result.REFUSED
                && ++refusals >= REFUSALS_TO_GIVE_UP
                && outlet.giveUp(event, "refused the event " + refusals + " times, last with " + attempt.detail());
    }

    private boolean isGivenUpAsOld(Outlet.Event event, Attempt attempt, Instant now) {
        Duration maxAge = outlet.maxAge();
        Instant oldAt = event.publishedAt().plus(maxAge);
        Instant deadline = oldAt.isBefore(tryingSince) ? tryingSince.plus(PATIENCE_WITH_OLD) : oldAt;
        return deadline.isBefore(now)
                && outlet.giveUp(
                        event,
                        "did not take the event within " + maxAge.toHours() + " hours, last with " + attempt.detail());
    }
}
