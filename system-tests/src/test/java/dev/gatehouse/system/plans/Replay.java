package dev.gatehouse.system.plans;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Plans one database's statements under some statistics, lets the tables grow, and measures the statements with those plans. */
final class Replay {
    /* Unlike a plan, these counts include what triggers, foreign keys and functions read. */
    private static final String BUFFERS =
            "SELECT sum(pg_stat_get_xact_blocks_fetched(oid)) FROM pg_class WHERE relnamespace = pg_my_temp_schema()";

    private final Connection connection;
    private final Statement sql;
    private final Statistics statistics;
    private final TableCopies tables;

    /** Makes the tables. This can cost every other connection its plans, and so can closing, so do neither during a measurement. */
    Replay(Connection connection, Statistics statistics) throws SQLException {
        this.connection = connection;
        this.statistics = statistics;
        sql = connection.createStatement();
        sql.setEscapeProcessing(false);
        sql.execute("SET temp_buffers = '128MB'; SET gatehouse.erasing = on");
        tables = new TableCopies(connection, statistics == Statistics.EMPTY_AFTER_A_RESTORE);
        statistics.bringAbout(tables);
    }

    List<Cost> measure(List<Execution> executions) throws IOException, SQLException {
        sql.execute(settingsOfTheServices() + "; RESET statement_timeout; RESET idle_in_transaction_session_timeout");
        connection.setAutoCommit(false);
        for (int i = 0; i < executions.size(); i++) {
            plan(executions.get(i), "s" + i);
        }
        // Triggers and functions plan their own statements when they first run.
        for (int i = 0; i < executions.size(); i++) {
            tryOut(executions.get(i).execute("s" + i));
        }
        statistics.outgrow(tables);
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < executions.size(); i++) {
            long before = buffers();
            String plan = tryOut("EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON) "
                    + executions.get(i).execute("s" + i));
            costs.add(new Cost(
                    executions.get(i),
                    statistics,
                    buffers() - before,
                    Json.parse(plan).path(0).path("Plan")));
        }
        return costs;
    }

    private void plan(Execution execution, String name) {
        try {
            sql.execute(execution.prepare(name) + "; EXPLAIN " + execution.execute(name));
        } catch (SQLException e) {
            throw new IllegalStateException("This cannot be replayed: " + execution, e);
        }
    }

    /** Runs a statement and undoes it. Returns its first value, which is "" if the copies' made-up rows break a constraint. */
    private String tryOut(String statement) throws SQLException {
        Savepoint before = connection.setSavepoint();
        try {
            ResultSet result = sql.execute(statement) ? sql.getResultSet() : null;
            return result != null && result.next() && result.getMetaData().getColumnCount() > 0
                    ? result.getString(1)
                    : "";
        } catch (SQLException e) {
            if (!e.getSQLState().startsWith("23")) {
                throw new SQLException(statement, e);
            }
            return "";
        } finally {
            connection.rollback(before);
            connection.releaseSavepoint(before);
        }
    }

    private long buffers() throws SQLException {
        ResultSet result = sql.executeQuery(BUFFERS);
        result.next();
        return result.getLong(1);
    }

    private static String settingsOfTheServices() throws IOException {
        Properties defaults = new Properties();
        defaults.load(new StringReader(Shell.read(Stack.CHECKOUT.resolve(
                "common/service-kit/src/main/resources/META-INF/microprofile-config.properties"))));
        return defaults.getProperty("quarkus.datasource.jdbc.new-connection-sql");
    }
}
