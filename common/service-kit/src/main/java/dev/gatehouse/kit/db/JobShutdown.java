package dev.gatehouse.kit.db;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Pauses the scheduled jobs at shutdown, so that they do not run after the database layer has closed. */
@Singleton
class JobShutdown {
    void pause(@Observes ShutdownEvent event, Scheduler scheduler) {
        if (scheduler.isStarted()) {
            scheduler.pause();
        }
    }
}
