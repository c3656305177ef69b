package dev.gatehouse.runtime.operation;

import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;

/** Fails liveness once a background thread or a consumer has died, so that the pod is started again. */
@Default
@Liveness
@Singleton
public class WorkerLiveness implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(WorkerLiveness.class);

    private final Map<String, BooleanSupplier> alive = new ConcurrentHashMap<>();

    /** Starts a thread that must run for as long as the process does. */
    public void start(Thread thread) {
        thread.setDaemon(true);
        thread.start();
        watch(thread.getName(), thread::isAlive);
    }

    public void watch(String name, BooleanSupplier isAlive) {
        alive.put(name, isAlive);
    }

    public void died(String name, Throwable cause) {
        watch(name, () -> false);
        LOG.error(name + " has stopped", cause);
    }

    @Override
    public HealthCheckResponse call() {
        List<String> dead = alive.entrySet().stream()
                .filter(worker -> !worker.getValue().getAsBoolean())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return HealthCheckResponse.named("Background workers")
                .status(dead.isEmpty())
                .withData("dead", String.join(", ", dead))
                .build();
    }
}
