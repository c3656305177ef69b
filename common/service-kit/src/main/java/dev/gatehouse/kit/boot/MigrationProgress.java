package dev.gatehouse.kit.boot;

import dev.gatehouse.kit.db.SqlFailure;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs how long each migration took, and a line every few seconds while one runs. */
final class MigrationProgress extends BaseCallback implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MigrationProgress.class);
    private static final long EVERY_SECONDS = 5;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final DataSource pool;
    private volatile @Nullable Running running;

    /** {@code backend} is the id of the server's process that runs the migration. */
    private record Running(String name, String backend, long startedAt) {
        double seconds() {
            return Duration.ofNanos(System.nanoTime() - startedAt).toMillis() / 1000.0;
        }
    }

    MigrationProgress(DataSource pool) {
        this.pool = pool;
        var unused = timer.scheduleWithFixedDelay(this::report, EVERY_SECONDS, EVERY_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public boolean supports(Event event, Context context) {
        return (event == Event.BEFORE_EACH_MIGRATE || event == Event.AFTER_EACH_MIGRATE)
                && context.getMigrationInfo().isVersioned();
    }

    @Override
    public void handle(Event event, Context context) {
        Running ended = running;
        running = event == Event.BEFORE_EACH_MIGRATE ? begin(context) : null;
        if (ended != null) {
            LOG.infof("Migration %s took %.1f s", ended.name(), ended.seconds());
        }
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private static Running begin(Context context) {
        MigrationInfo migration = context.getMigrationInfo();
        try {
            return new Running(
                    migration.getVersion() + " (" + migration.getDescription() + ")",
                    Database.value(context.getConnection(), "SELECT pg_backend_pid()"),
                    System.nanoTime());
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }

    private void report() {
        Running now = running;
        if (now == null) {
            LOG.info("Migration waits for its turn, which another replica may have");
        } else {
            LOG.infof("Migration %s has run for %.0f s%s", now.name(), now.seconds(), lockWait(now));
        }
    }

    private String lockWait(Running migration) {
        try (Connection connection = pool.getConnection()) {
            return Database.holds(connection, "pg_blocking_pids(" + migration.backend() + ") <> '{}'")
                    ? ", and waits for a table that a backup or a long transaction has locked"
                    : "";
        } catch (SQLException e) {
            return ", and the database does not answer";
        }
    }
}
