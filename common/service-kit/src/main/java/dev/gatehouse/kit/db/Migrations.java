package dev.gatehouse.kit.db;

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
 * Migrates the database before anything else starts. Every reader of a table queues behind a migration that waits for
 * its lock, as one does while a backup runs, so a migration gives the lock up quickly and tries again.
 */
@Singleton
class Migrations {
    private static final Logger LOG = Logger.getLogger(Migrations.class);

    private static final long RETRY_MS = 2000;
    /* The scheduler starts at 0. */
    private static final int BEFORE_THE_JOBS = -1;

    private final Flyway flyway;

    Migrations(Flyway configured) {
        flyway = Flyway.configure(configured.getConfiguration().getClassLoader())
                .configuration(configured.getConfiguration())
                .callbacks(new ShortLockWaits())
                // A replica waits for another's migration for as long as that takes.
                .lockRetryCount(-1)
                .load();
    }

    void migrate(@Observes @Priority(BEFORE_THE_JOBS) StartupEvent event) throws InterruptedException {
        while (!tryMigrate()) {
            LOG.warn("A migration waits for a table that a backup or a long transaction has locked");
            Thread.sleep(RETRY_MS);
        }
    }

    private boolean tryMigrate() {
        try {
            flyway.migrate();
            return true;
        } catch (FlywayException e) {
            if (!Outages.isLockTimeout(e)) {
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
