package dev.gatehouse.kit.boot;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.SqlFailure;
import dev.gatehouse.runtime.boot.Launch;
import dev.gatehouse.runtime.boot.Training;
import dev.gatehouse.runtime.operation.Obstacle;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.jboss.logging.Logger;

/** Migrates the database before anything else starts, once no pod of another format is connected. */
@Singleton
public class Migrations {
    /** The priority of a start-up observer that needs the schema, and must run before the scheduler's, which has 0. */
    public static final int JUST_AFTER = -1;

    private static final Logger LOG = Logger.getLogger(Migrations.class);
    private static final long RETRY_MS = 2000;
    private static final int EXIT_TERMINATED = 143;

    private final FormatGuard guard = new FormatGuard();
    private final Obstacle obstacle = new Obstacle(LOG::warn);
    private final Flyway configured;
    private final DataSource pool;
    private final NewerFormatExit exit;

    Migrations(Flyway configured, DataSource pool, NewerFormatExit exit) {
        this.configured = configured;
        this.pool = pool;
        this.exit = exit;
    }

    void migrate(@Observes @Priority(JUST_AFTER - 1) StartupEvent event) throws InterruptedException, SQLException {
        // Quarkus would put off a SIGTERM until the start is over. A migration is a transaction, so it can be cut off.
        Thread halt = new Thread(() -> Runtime.getRuntime().halt(EXIT_TERMINATED));
        Runtime.getRuntime().addShutdownHook(halt);
        try {
            while (!tryMigrate()) {
                Thread.sleep(RETRY_MS);
            }
        } finally {
            Runtime.getRuntime().removeShutdownHook(halt);
        }
    }

    private boolean tryMigrate() throws SQLException {
        try {
            // The first step applies only the repeatable migration, which stops older releases from starting. The
            // second then sees any that started just before it.
            return migrateIfAlone(MigrationVersion.CURRENT) && migrateIfAlone(MigrationVersion.LATEST);
        } catch (FlywayException | SQLException | SqlFailure e) {
            if (Training.isOn()) {
                return true;
            }
            if (!ThisModule.isServing() || !Outages.isOutage(e)) {
                throw e;
            }
            obstacle.report("The migrations wait for the database: " + Causes.root(e));
            return false;
        }
    }

    private boolean migrateIfAlone(MigrationVersion target) throws SQLException {
        if (!Training.isOn() && !isAlone()) {
            return false;
        }
        try (MigrationProgress progress = new MigrationProgress(pool)) {
            Flyway.configure(configured.getConfiguration().getClassLoader())
                    .configuration(configured.getConfiguration())
                    .target(target)
                    // By default, Flyway accepts the migrations of a newer release.
                    .ignoreMigrationPatterns(new String[0])
                    // Wait without limit while another replica is migrating.
                    .lockRetryCount(-1)
                    .callbacks(progress)
                    .load()
                    .migrate();
        }
        return true;
    }

    private boolean isAlone() throws SQLException {
        try (Connection connection = pool.getConnection()) {
            // Of two formats that start together, the older gives way.
            exit.exitIfOutdated(connection);
            Optional<String> advice = guard.otherPod(connection).map(FormatGuard.OtherPod::advice);
            if (!ThisModule.isServing()) {
                advice.ifPresent(Launch::abortStart);
            }
            advice.ifPresent(sentence -> obstacle.report("Waiting. " + sentence + "."));
            return advice.isEmpty();
        }
    }
}
