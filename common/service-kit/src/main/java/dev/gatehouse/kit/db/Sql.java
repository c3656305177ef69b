package dev.gatehouse.kit.db;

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
import javax.sql.DataSource;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL for what Panache cannot say: upserts, locks, arrays and joins over several features' tables. In a
 * transaction it shares Hibernate's connection and sees its writes.
 */
@Singleton
public class Sql {
    /** Few enough rows that deleting them holds up nobody for long. */
    public static final int BATCH = 2000;

    private final DataSource dataSource;
    private final Session session;

    Sql(DataSource dataSource, Session session) {
        this.dataSource = dataSource;
        this.session = session;
    }

    /** One field of each row, as an array parameter for {@code unnest}. A statement can write any number of rows that way. */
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

    /** Whether the query returns that many rows. It reads no more. */
    public boolean reaches(int rows, String sql, @Nullable Object... parameters) {
        return any(sql + " OFFSET " + (rows - 1) + " LIMIT 1", parameters);
    }

    /** Puts transactions that claim the same value in a line, where there is no row to lock yet. */
    public void lock(String kind, String value) {
        any("SELECT pg_advisory_xact_lock(hashtext(?), hashtext(?))", kind, value);
    }

    /** Runs the work in a transaction. False, and it is rolled back, if it meets a lock that is held for over a moment. */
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

    /** Runs the work in a transaction that is never committed. It must lock nothing that others need. */
    public void rolledBack(Runnable work) {
        try {
            QuarkusTransaction.requiringNew().run(() -> {
                // A cold JVM can be silent for seconds between two statements.
                update("SET LOCAL idle_in_transaction_session_timeout = '30s'");
                work.run();
                session.flush();
                throw new RollBack();
            });
        } catch (RollBack e) {
            // As intended.
        }
    }

    /** Outside a transaction, so that no lock is held for long. Replicas doing the same do not wait for each other. */
    public void deleteInBatches(String table, String condition, Object... parameters) {
        while (deleteBatch(table, condition, parameters)) {
            // Until none is left.
        }
    }

    /** Deletes up to {@link #BATCH} rows that nobody has locked. False if it found none. */
    public boolean deleteBatch(String table, String condition, Object... parameters) {
        String delete =
                "DELETE FROM %1$s WHERE ctid = ANY (ARRAY (SELECT ctid FROM %1$s WHERE %2$s LIMIT %3$s FOR UPDATE SKIP LOCKED))"
                        .formatted(table, condition, BATCH);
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
    private static @Nullable Object toJdbc(@Nullable Object value) {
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
