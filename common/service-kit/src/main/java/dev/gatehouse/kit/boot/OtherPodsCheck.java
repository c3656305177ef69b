package dev.gatehouse.kit.boot;

import dev.gatehouse.kit.db.SqlFailure;
import dev.gatehouse.runtime.operation.Obstacle;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Fails readiness while a pod of another format is connected. One that had lost its connections can come back. */
@Default
@Readiness
@Singleton
class OtherPodsCheck implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(OtherPodsCheck.class);

    private final FormatGuard guard = new FormatGuard();
    private final Obstacle obstacle = new Obstacle(LOG::warn);
    private final DataSource pool;

    OtherPodsCheck(DataSource pool) {
        this.pool = pool;
    }

    @Override
    public HealthCheckResponse call() {
        return obstacle.asHealth("Format of the database's pods");
    }

    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void look() {
        try (Connection connection = pool.getConnection()) {
            guard.otherPod(connection)
                    .ifPresentOrElse(pod -> obstacle.report("Not ready. " + pod.advice() + "."), obstacle::clear);
        } catch (SQLException | SqlFailure e) {
            // The pool's own health check reports an outage.
            LOG.debug("The database's pods could not be listed", e);
        }
    }
}
