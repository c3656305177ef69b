package dev.gatehouse.kit.boot;

import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.settings.BadSetting;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Keeps two formats off one database. A pod is recognised by the name of its connections, of which it always keeps one
 * open. A pod looks for others after it has connected, so of two that start together at least one sees the other.
 */
final class FormatGuard {
    static final String POD_NAME = "gatehouse/" + Format.CURRENT;

    /*
     * Format 1 has only the name that follows the prefix in every other connection: the driver's, or the one in the URL.
     * Any program may have that name, so it counts only while the schema is one that format 1 can start on.
     * An upgrade may change the role, but one that can merely connect must not be able to stop the service.
     */
    private static final int LAST_MIGRATION_OPEN_TO_FORMAT_1 = 25;
    private static final String OTHER_POD = """
            SELECT format, address FROM (
              SELECT coalesce(host(client_addr), 'process ' || pid) AS address,
                     coalesce(substring(application_name FROM '^gatehouse/([0-9]{1,9}) ')::int,
                              CASE WHEN ? AND usename = current_user AND left(application_name, 30)
                                = left(substring(current_setting('application_name') FROM ' (.+)'), 30) THEN 1 END) AS format
              FROM pg_stat_activity WHERE datname = current_database()
                AND (usename = current_user OR has_database_privilege(usesysid, datid, 'CREATE'))) pod
            WHERE format <> ? ORDER BY format DESC, address LIMIT 1
            """;

    /* The history has the path of a migration in SQL, and the class of one in Java. */
    private static final String FILE =
            "CASE type WHEN 'SQL' THEN substring(script FROM '[^/]+$') ELSE substring(script FROM '[^.]+$') || '.class' END";

    private final ClassLoader resources = Thread.currentThread().getContextClassLoader();

    record OtherPod(int format, String address) {
        boolean isNewer() {
            return format > Format.CURRENT;
        }

        String advice() {
            return "A pod of format %s is connected to the database from %s, and this release has format %s, so %s"
                    .formatted(
                            format,
                            address,
                            Format.CURRENT,
                            isNewer()
                                    ? "run the newer release here too"
                                    : "stop every older pod of this service (see Upgrades in docs/operating.md)");
        }
    }

    /** Returns a pod of the highest other format that is connected. */
    Optional<OtherPod> otherPod(Connection connection) throws SQLException {
        boolean openToFormat1 = !ofHistory(
                        connection,
                        "(substring(version FROM '[0-9]+')::numeric > " + LAST_MIGRATION_OPEN_TO_FORMAT_1 + ") IS TRUE")
                .contains("t");
        try (PreparedStatement query = connection.prepareStatement(OTHER_POD)) {
            query.setBoolean(1, openToFormat1);
            query.setInt(2, Format.CURRENT);
            try (ResultSet pod = query.executeQuery()) {
                return pod.next()
                        ? Optional.of(new OtherPod(pod.getInt("format"), pod.getString("address")))
                        : Optional.empty();
            }
        }
    }

    /** Throws {@link BadSetting} if the database has had a migration that this release lacks. */
    void requireKnownSchema(Connection connection) throws SQLException {
        for (String file : ofHistory(connection, FILE)) {
            if (resources.getResource("db/common/" + file) == null
                    && resources.getResource("db/migration/" + file) == null) {
                // Each service's second migration is its own, and has a name that no other service uses.
                throw new BadSetting(
                        file.startsWith("V2__")
                                ? "The database holds the tables of another service. Check its name in GATEHOUSE_DB_URL"
                                : "A newer release has migrated the database, so run that release, or restore a backup from before the upgrade");
            }
        }
    }

    /** Returns a value for each migration that has been applied, the oldest first. */
    private static List<String> ofHistory(Connection connection, String value) throws SQLException {
        if (!Database.hasTable(connection, "flyway_schema_history")) {
            return List.of();
        }
        List<String> values = new ArrayList<>();
        try (Statement query = connection.createStatement();
                ResultSet rows = query.executeQuery("SELECT " + value
                        + " FROM flyway_schema_history WHERE type IN ('SQL', 'JDBC') ORDER BY installed_rank")) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
