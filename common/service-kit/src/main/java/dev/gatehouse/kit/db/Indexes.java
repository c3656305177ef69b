package dev.gatehouse.kit.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jboss.logging.Logger;

/**
 * Builds the indexes of {@code db/indexes.sql} in the background, without locking their tables. They are not
 * migrations, because a concurrent build can outlast a pod's start-up limit and leaves an invalid index if it is
 * interrupted. Queries may rely on these indexes for speed, but never for correctness.
 */
@Singleton
public class Indexes {
    private static final Logger LOG = Logger.getLogger(Indexes.class);
    private static final Pattern DEFINITION = Pattern.compile("(?m)^CREATE INDEX CONCURRENTLY (\\w+) [^;]+");
    private static final long RETRY_MS = 5000;

    /* Flyway's data source, whose connections do not have the pool's time-outs. */
    private final DataSource database;
    private volatile boolean built;

    Indexes(Flyway flyway) {
        database = flyway.getConfiguration().getDataSource();
    }

    /**
     * Whether all the indexes exist. Until they do, a query that would be very slow without its index needs a fallback.
     */
    public boolean areBuilt() {
        return built;
    }

    void start(@Observes StartupEvent event) throws IOException {
        if (!ThisModule.isServing()) {
            return;
        }
        try (InputStream file =
                requireNonNull(Thread.currentThread().getContextClassLoader().getResourceAsStream("db/indexes.sql"))) {
            List<MatchResult> definitions = DEFINITION
                    .matcher(new String(file.readAllBytes(), UTF_8))
                    .results()
                    .toList();
            Thread builder = new Thread(() -> buildUntilDone(definitions), "index-builder");
            builder.setDaemon(true);
            builder.start();
        }
    }

    private void buildUntilDone(List<MatchResult> definitions) {
        try {
            while (!tryBuild(definitions)) {
                Thread.sleep(RETRY_MS);
            }
            built = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Builds the missing indexes. Returns false if another replica is building them, or if the database failed. */
    private boolean tryBuild(List<MatchResult> definitions) {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {

            // Do not wait for the lock. Waiting holds a snapshot, and the other replica's build would wait for that
            // snapshot.
            if (!isTrue(sql, "pg_try_advisory_lock(hashtext('indexes'), 0)")) {
                return false;
            }
            for (MatchResult definition : definitions) {
                String name = definition.group(1);
                if (!isTrue(
                        sql,
                        "EXISTS (SELECT FROM pg_index WHERE indexrelid = to_regclass('" + name
                                + "') AND indisvalid)")) {
                    sql.execute("DROP INDEX CONCURRENTLY IF EXISTS " + name);
                    sql.execute(definition.group());
                    LOG.infof("The index %s is built", name);
                }
            }
            return true;
        } catch (SQLException | FlywayException e) {
            LOG.warnf("Building the indexes will be tried again: %s", Causes.root(e));
            return false;
        }
    }

    private static boolean isTrue(Statement sql, String condition) throws SQLException {
        try (ResultSet result = sql.executeQuery("SELECT " + condition)) {
            return result.next() && result.getBoolean(1);
        }
    }
}
