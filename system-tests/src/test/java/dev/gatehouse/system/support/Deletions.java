package dev.gatehouse.system.support;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * Notes how many rows each transaction deletes from a table of the shared stack, by a trigger that lasts until it is
 * closed.
 */
public final class Deletions implements AutoCloseable {
    private final String database;
    private final String schema = "deletions_" + User.unique();

    public Deletions(String database, String table) throws SQLException {
        this.database = database;
        Stack.shared().execute(database, """
                CREATE SCHEMA {schema};
                CREATE TABLE {schema}.seen (transaction bigint, deleted bigint);
                CREATE FUNCTION {schema}.note() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
                    AS 'BEGIN INSERT INTO {schema}.seen SELECT txid_current(), count(*) FROM gone; RETURN NULL; END';
                CREATE TRIGGER {schema} AFTER DELETE ON {table} REFERENCING OLD TABLE AS gone
                    FOR EACH STATEMENT EXECUTE FUNCTION {schema}.note()
                """.replace("{schema}", schema).replace("{table}", table));
    }

    public long mostInOneTransaction() throws SQLException {
        try (Connection connection = Stack.shared().database(database)) {
            ResultSet result = connection
                    .createStatement()
                    .executeQuery("SELECT coalesce(max(total), 0) FROM (SELECT sum(deleted) AS total FROM " + schema
                            + ".seen GROUP BY transaction) AS totals");
            result.next();
            return result.getLong(1);
        }
    }

    @Override
    public void close() throws SQLException {
        // The trigger goes first. Dropped together with its table, it could deadlock with a deletion.
        Stack.shared()
                .execute(database, "DROP FUNCTION " + schema + ".note CASCADE", "DROP SCHEMA " + schema + " CASCADE");
    }
}
