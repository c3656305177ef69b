package dev.gatehouse.kit.db;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Stops the background jobs first, or they would go on running against a database layer that has closed. */
@Singleton
class JobShutdown {
    void pause(@Observes ShutdownEvent event, Scheduler scheduler) {
        if (scheduler.isStarted()) {
            scheduler.pause();
        }
    }
}
