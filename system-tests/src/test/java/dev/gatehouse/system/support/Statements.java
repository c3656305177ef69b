package dev.gatehouse.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;

/** Counts the SQL statements that the services run, by PostgreSQL's own statistics. */
public final class Statements {
    /** Matches every statement except transaction and session control, and those of background jobs and gauges. */
    public static final String NOT_OF_A_JOB =
            "^(?!BEGIN|COMMIT|ROLLBACK|SET |SHOW |SELECT \\$1$|.*(FROM outbox|SELECT ctid FROM \\w+ WHERE workspace_id|set_config|workspace_purge|channel_purge|RECURSIVE turn|deletion_notice|topic_id|flyway_schema_history|to_regclass|pg_stat_activity|heartbeat|RECURSIVE holding|SKIP LOCKED|command_watermark SET|DISTINCT command_id|least\\(min|ORDER BY expires_at|ban_import WHERE finished_at IS NULL LIMIT))";

    private static final String RESET =
            "CREATE EXTENSION IF NOT EXISTS pg_stat_statements; SELECT pg_stat_statements_reset()";

    private Statements() {}

    /** Counts the statements during the action that match the regex, including those of background jobs. */
    public static long during(String mentioning, Runnable action) throws SQLException {
        try (Connection database = Stack.shared().database("postgres");
                PreparedStatement count = database.prepareStatement(
                        "SELECT coalesce(sum(calls), 0) FROM pg_stat_statements WHERE query ~ ? AND userid <> current_user::regrole")) {
            database.createStatement().execute(RESET);
            action.run();
            count.setString(1, mentioning);
            ResultSet result = count.executeQuery();
            result.next();
            return result.getLong(1);
        }
    }

    /** Returns the statements during the action that match the regex, each with the blocks that it read in a call. */
    public static Map<String, Long> blocksDuring(String pattern, Runnable action) throws SQLException {
        try (Connection database = Stack.shared().database("postgres");
                PreparedStatement statistics = database.prepareStatement("""
                        SELECT query, (shared_blks_hit + shared_blks_read) / calls FROM pg_stat_statements
                        WHERE query ~ ? AND calls > 0 AND userid <> current_user::regrole
                        """)) {
            database.createStatement().execute(RESET);
            action.run();
            statistics.setString(1, pattern);
            Map<String, Long> blocks = new TreeMap<>();
            for (ResultSet row = statistics.executeQuery(); row.next(); ) {
                blocks.merge(row.getString(1), row.getLong(2), Math::max);
            }
            assertThat(blocks).as("Statements that match " + pattern).isNotEmpty();
            return blocks;
        }
    }
}
