package dev.gatehouse.runtime.boot;

import dev.gatehouse.runtime.operation.Obstacle;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Fails readiness while a service that this module calls has another format. A service that does not answer is no
 * obstacle, so no module waits for another to become ready.
 */
@Readiness
@Singleton
class CalledServicesCheck implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(CalledServicesCheck.class);
    private static final String NAME = "Format of the called services";
    private static final long EVERY_SECONDS = 3;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Obstacle obstacle = new Obstacle(LOG::warn);
    private volatile boolean asked;

    @Override
    public HealthCheckResponse call() {
        return asked ? obstacle.asHealth(NAME) : HealthCheckResponse.down(NAME);
    }

    void start(@Observes StartupEvent event) {
        if (ThisModule.isServing()) {
            List<ServiceProbe> services = ServiceProbe.calledBy(ThisModule.name(), new Environment(System.getenv()));
            var unused = timer.scheduleWithFixedDelay(() -> ask(services), 0, EVERY_SECONDS, TimeUnit.SECONDS);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdownNow();
    }

    private void ask(List<ServiceProbe> services) {
        services.stream()
                .flatMap(service -> formatProblem(service).stream())
                .findFirst()
                .ifPresentOrElse(problem -> obstacle.report("Not ready. " + problem + "."), obstacle::clear);
        asked = true;
    }

    private static Optional<String> formatProblem(ServiceProbe service) {
        try {
            return service.about().formatProblem();
        } catch (BadSetting unreachable) {
            return Optional.empty();
        }
    }
}
