package dev.gatehouse.kit.db;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.error.Reason;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Distinguishes outages and overload, where a retry helps, from bugs. */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    // SQLSTATE prefixes: connection, rollback, resources, shutdown or time-out, I/O, lock time-out,
    // a database closed to connections, idle in transaction, and a read-only server after a failover.
    private static final List<String> TRANSIENT_STATES =
            List.of("08", "40", "53", "57", "58", "55P03", "55000", "25P03", "25006");

    private Outages() {}

    public static boolean isOutage(Throwable thrown) {
        return Causes.of(thrown, SQLException.class).anyMatch(Outages::isTransient)
                || Causes.of(thrown, ApiException.class).anyMatch(error -> error.reason() == Reason.UNAVAILABLE)
                // The transaction manager reports a failed commit with the SQL error suppressed, not as its cause.
                || Causes.of(thrown, Throwable.class)
                        .flatMap(cause -> Stream.of(cause.getSuppressed()))
                        .anyMatch(Outages::isOutage);
    }

    static boolean isLockTimeout(Throwable thrown) {
        return Causes.of(thrown, SQLException.class).anyMatch(failure -> "55P03".equals(failure.getSQLState()));
    }

    static boolean isStatementTimeout(Throwable thrown) {
        return Causes.of(thrown, SQLException.class).anyMatch(failure -> "57014".equals(failure.getSQLState()));
    }

    /**
     * Runs one round of a background job. An outage is logged as one line and not thrown, since the next round retries.
     */
    public static void tolerate(String job, Runnable round) {
        try {
            round.run();
        } catch (RuntimeException e) {
            if (!isOutage(e)) {
                throw e;
            }
            LOG.warnf("%s will try again: %s", job, Causes.root(e));
        }
    }

    /** A failure without an SQLSTATE comes from the pool, for example when no connection is free, and is transient. */
    private static boolean isTransient(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || TRANSIENT_STATES.stream().anyMatch(state::startsWith);
    }
}
