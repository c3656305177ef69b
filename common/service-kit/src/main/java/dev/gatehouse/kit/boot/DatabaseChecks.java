package dev.gatehouse.kit.boot;

import dev.gatehouse.runtime.doctor.Report;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;

/** The checks that {@code doctor} makes of a service's database. They only read. */
final class DatabaseChecks {
    private final Database database;

    DatabaseChecks(Environment environment) {
        database = new Database(environment);
    }

    void run(Report report, Map<String, DatabaseCheck> ownChecks) {
        if (report.check("database", () -> database.with(DatabaseChecks::identify))) {
            report.check("format", () -> database.with(Database::requireNoOtherFormat));
            report.check("database role", () -> database.with(DatabaseChecks::rights));
            report.check("database sessions", () -> database.with(this::sessions));
            ownChecks.forEach((subject, check) -> report.check(subject, () -> database.with(check)));
        }
    }

    private static String identify(Connection connection) throws SQLException {
        return connection.getCatalog() + " is on " + Database.requireSuitable(connection);
    }

    private static String rights(Connection connection) throws SQLException {
        if (!Database.holds(connection, "has_schema_privilege(current_schema(), 'CREATE')")) {
            throw new BadSetting(
                    "It may not create tables. Make it the database's owner, or correct GATEHOUSE_DB_USER");
        }
        return "It may create tables";
    }

    /** In transaction mode, a pooler hands the server connection that one client has just used to the next. */
    private String sessions(Connection first) throws SQLException {
        String process = Database.value(first, "SELECT pg_backend_pid()");
        if (process.equals(database.with(second -> Database.value(second, "SELECT pg_backend_pid()")))) {
            throw new BadSetting("A pooler shares them between clients, so Gatehouse's time-outs would not hold. "
                    + "Put it in session mode, or let GATEHOUSE_DB_URL lead to PostgreSQL itself");
        }
        return Database.value(first, "SELECT sum(numbackends) FROM pg_stat_database") + " of the server's "
                + Database.value(first, "SHOW max_connections") + " are in use";
    }
}
