package dev.gatehouse.kit.db;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.boot.Training;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jboss.logging.Logger;

/**
 * Migrates the database before anything else starts. A migration that waits for a table lock, for example during a
 * backup, blocks every reader of that table. So each migration has a short lock time-out and is retried.
 */
@Singleton
public class Migrations {
    /** The priority of a start-up observer that needs the schema, and must run before the scheduler's, which has 0. */
    public static final int JUST_AFTER = -1;

    private static final Logger LOG = Logger.getLogger(Migrations.class);

    private static final long RETRY_MS = 2000;

    private final Flyway flyway;

    Migrations(Flyway configured) {
        flyway = Flyway.configure(configured.getConfiguration().getClassLoader())
                .configuration(configured.getConfiguration())
                .callbacks(new ShortLockWaits())
                // Wait without limit while another replica is migrating.
                .lockRetryCount(-1)
                .load();
    }

    void migrate(@Observes @Priority(JUST_AFTER - 1) StartupEvent event) throws InterruptedException {
        while (!tryMigrate()) {

            Thread.sleep(RETRY_MS);
        }
    }

    private boolean tryMigrate() {
        try {
            flyway.migrate();
            return true;
        } catch (FlywayException e) {
            if (Training.isOn()) {
                return true;
            }
            if (Outages.isLockTimeout(e)) {
                LOG.warn("A migration waits for a table that a backup or a long transaction has locked");
            } else if (ThisModule.isServing() && Outages.isOutage(e)) {
                LOG.warnf("The migrations wait for the database: %s", Causes.root(e));
            } else {
                throw e;
            }
            return false;
        }
    }

    private static final class ShortLockWaits extends BaseCallback {
        @Override
        public boolean supports(Event event, Context context) {
            return event == Event.BEFORE_EACH_MIGRATE;
        }

        @Override
        public void handle(Event event, Context context) {
            try (Statement statement = context.getConnection().createStatement()) {
                statement.execute("SET lock_timeout = '250ms'");
            } catch (SQLException e) {
                throw new SqlFailure(e);
            }
        }
    }
}
