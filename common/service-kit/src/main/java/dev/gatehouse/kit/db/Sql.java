package dev.gatehouse.kit.db;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.id.TypedId;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs plain SQL for what Panache cannot express: upserts, locks, arrays and joins over several features' tables. In a
 * transaction, it shares Hibernate's connection and sees Hibernate's writes.
 */
@Singleton
public class Sql {
    /** How many rows to delete in one statement, so that no lock is held for long. */
    public static final int BATCH = 2000;

    private static final Logger LOG = Logger.getLogger(Sql.class);

    private final DataSource dataSource;
    private final Session session;

    Sql(DataSource dataSource, Session session) {
        this.dataSource = dataSource;
        this.session = session;
    }

    /**
     * Collects one field of each row into an array parameter. With {@code unnest}, one statement can then write all
     * rows.
     */
    public static <T> List<@Nullable Object> column(List<T> rows, Field<T> field) {
        List<@Nullable Object> values = new ArrayList<>();
        rows.forEach(row -> values.add(field.of(row)));
        return values;
    }

    /** Returns the number of rows changed. */
    public int update(String sql, @Nullable Object... parameters) {
        return run(sql, parameters, PreparedStatement::executeUpdate);
    }

    public <T> List<T> list(String sql, Function<Row, T> mapper, @Nullable Object... parameters) {
        return run(sql, parameters, statement -> {
            try (ResultSet results = statement.executeQuery()) {
                Row row = new Row(results);
                List<T> rows = new ArrayList<>();
                while (results.next()) {
                    rows.add(mapper.apply(row));
                }
                return rows;
            }
        });
    }

    public <T> Optional<T> first(String sql, Function<Row, T> mapper, @Nullable Object... parameters) {
        return list(sql, mapper, parameters).stream().findFirst();
    }

    /** Whether the query returns a row. */
    public boolean any(String sql, @Nullable Object... parameters) {
        return first(sql, row -> true, parameters).isPresent();
    }

    /** Counts the rows of a table that meet a condition, given as what follows {@code FROM}. */
    public long count(String tableWhere, @Nullable Object... parameters) {
        return list("SELECT count(*) FROM " + tableWhere, row -> row.number("count"), parameters)
                .get(0);
    }

    /** Whether the query has at least that many rows. PostgreSQL stops reading once it has found them. */
    public boolean hasAtLeast(int rows, String sql, @Nullable Object... parameters) {
        return any(sql + " OFFSET " + (rows - 1) + " LIMIT 1", parameters);
    }

    /** Takes an advisory lock on a value until the transaction ends. Use it where there is no row to lock yet. */
    public void lock(String kind, String value) {
        any("SELECT pg_advisory_xact_lock(hashtext(?), hashtext(?))", kind, value);
    }

    /**
     * Runs the work in a new transaction. Rolls back and returns false if it has to wait more than 20 ms for a lock.
     */
    public boolean unlessLocked(Runnable work) {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                update("SET LOCAL lock_timeout = '20ms'");
                work.run();
            });
            return true;
        } catch (RuntimeException e) {
            if (Outages.isLockTimeout(e)) {
                return false;
            }
            throw e;
        }
    }

    /**
     * Runs a batch's work in a new transaction. If the batch is {@code shared} among several workspaces, it is rolled back,
     * and the result is empty, if it waits over 100 ms for a lock, if a statement takes over 250 ms, or if it fails for any
     * cause but an outage. Each workspace can then be tried alone, so that only the one at fault waits or fails.
     */
    public <T> Optional<T> tryBatch(boolean shared, Supplier<T> work) {
        try {
            return Optional.of(QuarkusTransaction.requiringNew().call(() -> {
                if (shared) {
                    any(
                            "SELECT set_config('lock_timeout', '100ms', true), set_config('statement_timeout', '250ms', true)");
                }
                return work.get();
            }));
        } catch (RuntimeException e) {
            boolean slow = Outages.isLockTimeout(e) || Outages.isStatementTimeout(e);
            if (!shared || (!slow && Outages.isOutage(e))) {
                throw e;
            }
            if (!slow) {
                LOG.warnf("A shared transaction failed, so its parts are tried alone: %s", Causes.root(e));
            }
            return Optional.empty();
        }
    }

    /**
     * Runs the work in a transaction that is always rolled back. The work must not lock anything that requests need.
     */
    public void rolledBack(Runnable work) {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                // A cold JVM can take seconds between two statements.
                update("SET LOCAL idle_in_transaction_session_timeout = '30s'");
                work.run();
                session.flush();
                throw new RollBack();
            });
        } catch (RollBack e) {
            // Expected: the exception only forces the rollback.
        }
    }

    /**
     * Deletes the matching rows in batches, skipping locked rows so that replicas do not wait for each other. Call this
     * outside a transaction, so that each batch commits and releases its locks.
     */
    public void deleteInBatches(String table, String condition, Object... parameters) {
        while (deleteBatch(table, condition, parameters)) {
            // Repeat until no row is left.
        }
    }

    /** Updates the matching rows in batches. The assignments take no parameters, and must make the condition false. */
    public void updateInBatches(String table, String assignments, String condition, Object... parameters) {
        String statement = "UPDATE %1$s SET %2$s WHERE ctid = ANY (ARRAY (SELECT ctid FROM %1$s WHERE %3$s LIMIT %4$s))"
                .formatted(table, assignments, condition, BATCH);
        // A row that another transaction changes meanwhile gets a new ctid, so an update can miss rows that are still
        // there.
        while (any("SELECT FROM " + table + " WHERE " + condition + " LIMIT 1", parameters)) {
            update(statement, parameters);
        }
    }

    /** Deletes up to {@link #BATCH} matching rows, skipping locked ones. Returns false if it deleted none. */
    public boolean deleteBatch(String table, String condition, Object... parameters) {
        // The rows are found apart from their locks, because indexed_by does not steer a scan that locks.
        String delete = """
                DELETE FROM %1$s WHERE ctid = ANY (ARRAY (
                    SELECT free.place FROM (SELECT ctid AS place FROM %1$s WHERE %2$s OFFSET 0) found,
                        LATERAL (SELECT ctid AS place FROM %1$s WHERE ctid = found.place FOR UPDATE SKIP LOCKED) free
                    LIMIT %3$s))
                """.formatted(table, condition, BATCH);
        return update(delete, parameters) > 0;
    }

    private <T> T run(String sql, @Nullable Object[] parameters, Execution<T> execution) {
        if (QuarkusTransaction.getStatus() == Status.STATUS_ACTIVE) {
            session.flush();
        }
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, toJdbc(parameters[i]));
            }
            return execution.apply(statement);
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }

    /** A collection becomes a {@code text[]}, which the statement casts where it needs another type. */
    static @Nullable Object toJdbc(@Nullable Object value) {
        if (value instanceof TypedId id) {
            return id.value();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Instant time) {
            return time.atOffset(ZoneOffset.UTC);
        }
        if (value instanceof Collection<?> items) {
            return items.stream()
                    .map(item -> item instanceof Instant ? item.toString() : Objects.toString(toJdbc(item), null))
                    .toArray(String[]::new);
        }
        return value;
    }

    public interface Field<T> {
        @Nullable
        Object of(T row);
    }

    private interface Execution<T> {
        T apply(PreparedStatement statement) throws SQLException;
    }

    private static final class RollBack extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
