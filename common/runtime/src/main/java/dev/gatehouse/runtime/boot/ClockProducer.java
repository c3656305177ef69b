package dev.gatehouse.runtime.boot;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;

class ClockProducer {
    /** The clock ticks in whole milliseconds, so that a time is the same before and after it is stored. */
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }
}
