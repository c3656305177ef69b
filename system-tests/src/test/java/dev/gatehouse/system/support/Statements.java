package dev.gatehouse.system.support;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Counts the SQL statements that the services run, by PostgreSQL's own statistics. */
public final class Statements {
    /** Matches every statement except transaction and session control, and those of background jobs and gauges. */
    public static final String NOT_OF_A_JOB =
            "^(?!BEGIN|COMMIT|ROLLBACK|SET |SHOW |SELECT \\$1$|.*(FROM outbox|SELECT ctid FROM \\w+ WHERE workspace_id|set_config|workspace_purge|channel_purge|channel_deletion ORDER|flyway_schema_history|to_regclass|pg_stat_activity|heartbeat|RECURSIVE holding|SKIP LOCKED|command_watermark SET|DISTINCT command_id|least\\(min|ORDER BY expires_at))";

    private Statements() {}

    /** Counts the statements during the action that match the regex, including those of background jobs. */
    public static long during(String mentioning, Runnable action) throws SQLException {
        try (Connection database = Stack.shared().database("postgres");
                PreparedStatement count = database.prepareStatement(
                        "SELECT coalesce(sum(calls), 0) FROM pg_stat_statements WHERE query ~ ? AND userid <> current_user::regrole")) {
            database.createStatement()
                    .execute("CREATE EXTENSION IF NOT EXISTS pg_stat_statements; SELECT pg_stat_statements_reset()");
            action.run();
            count.setString(1, mentioning);
            ResultSet result = count.executeQuery();
            result.next();
            return result.getLong(1);
        }
    }
}
