package dev.gatehouse.kit.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.operation.Obstacle;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import dev.gatehouse.runtime.settings.Failures;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import org.postgresql.Driver;
import org.postgresql.PGProperty;

/** Connects to the service's database before Quarkus has started, and words what is wrong with it. */
public final class Database {
    private static final int MIN_VERSION = 14;
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final String givenUrl;
    private final Properties options = new Properties();

    Database(Environment environment) {
        givenUrl = primaryOnly(environment.require("GATEHOUSE_DB_URL"));
        options.setProperty("user", environment.require("GATEHOUSE_DB_USER"));
        options.setProperty("password", environment.require("GATEHOUSE_DB_PASSWORD"));
        options.setProperty("connectTimeout", "3");
        options.setProperty("socketTimeout", "10");
    }

    /**
     * Keeps the driver away from a standby, which could answer with outdated rights. The option goes last because the
     * driver takes the last value of an option that is given twice.
     */
    static String primaryOnly(String jdbcUrl) {
        return jdbcUrl + (jdbcUrl.contains("?") ? "&" : "?") + "targetServerType=primary";
    }

    /** Puts a word before the name that the URL or the driver gives a connection. The URL must have an option already. */
    static String named(String jdbcUrl, String word) {
        Properties given = requireNonNullElse(Driver.parseURL(jdbcUrl, null), new Properties());
        return jdbcUrl + "&ApplicationName="
                + URLEncoder.encode(word + " " + PGProperty.APPLICATION_NAME.getOrDefault(given), UTF_8);
    }

    /**
     * Waits for as long as no connection can be made, since an operator may be creating the server, the role or the
     * database at this moment, and for as long as a pod of another format is connected. Throws {@link BadSetting} for
     * what no wait can mend.
     */
    void awaitSuitable() throws InterruptedException {
        requireWellFormedUrl();
        Obstacle obstacle = new Obstacle(System.err::println);
        while (true) {
            try (Connection connection = connect()) {
                requireSuitable(connection);
                Optional<FormatGuard.OtherPod> other = new FormatGuard().otherPod(connection);
                if (other.isEmpty()) {
                    return;
                }
                obstacle.report("Waiting. " + other.get().advice() + ".");
            } catch (SQLException e) {
                obstacle.report("Waiting for the database. " + explain(e) + ".");
            }
            Thread.sleep(RETRY.toMillis());
        }
    }

    /** Runs the work on a connection of its own. Throws {@link BadSetting}. */
    String with(DatabaseCheck work) {
        requireWellFormedUrl();
        try (Connection connection = connect()) {
            return work.run(connection);
        } catch (SQLException e) {
            throw new BadSetting(explain(e));
        }
    }

    /** Returns the server's version. */
    static String requireSuitable(Connection connection) throws SQLException {
        int version = connection.getMetaData().getDatabaseMajorVersion();
        problemWith(version, value(connection, "SHOW server_encoding")).ifPresent(problem -> {
            throw new BadSetting(problem);
        });
        new FormatGuard().requireKnownSchema(connection);
        return "PostgreSQL " + version + ", with the encoding UTF8";
    }

    static String requireNoOtherFormat(Connection connection) throws SQLException {
        new FormatGuard().otherPod(connection).ifPresent(pod -> {
            throw new BadSetting(pod.advice());
        });
        return "No pod of another format than " + Format.CURRENT + " is connected";
    }

    static Optional<String> problemWith(int version, String encoding) {
        return version >= MIN_VERSION && encoding.equals("UTF8")
                ? Optional.empty()
                : Optional.of(
                        "Gatehouse needs PostgreSQL %s or later with the encoding UTF8, and GATEHOUSE_DB_URL leads to PostgreSQL %s with %s"
                                .formatted(MIN_VERSION, version, encoding));
    }

    /** Returns the first column of the first row, as text. */
    public static String value(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            return result.next() ? requireNonNullElse(result.getString(1), "") : "";
        }
    }

    public static boolean holds(Connection connection, String condition) throws SQLException {
        return value(connection, "SELECT " + condition).equals("t");
    }

    public static boolean hasTable(Connection connection, String table) throws SQLException {
        return holds(connection, "to_regclass('" + table + "') IS NOT NULL");
    }

    private Connection connect() throws SQLException {
        return requireNonNull(new Driver().connect(named(givenUrl, "gatehouse-check"), options));
    }

    /** The driver's own complaint would quote the URL, which may hold a password. */
    private void requireWellFormedUrl() {
        if (Driver.parseURL(givenUrl, options) == null || givenUrl.matches("[^?]*(@|[&;][^?]*=).*")) {
            throw new BadSetting(
                    "GATEHOUSE_DB_URL must look like jdbc:postgresql://host:5432/database, without a user or password");
        }
    }

    private static String explain(SQLException failure) {
        String why = Failures.inBrief(failure);
        String advice = switch (requireNonNullElse(failure.getSQLState(), "")) {
            case "28P01", "28000", "42501" ->
                "GATEHOUSE_DB_USER and GATEHOUSE_DB_PASSWORD, and that the server admits that role";
            case "3D000" -> "the database's name in GATEHOUSE_DB_URL";
            case "53300" -> "GATEHOUSE_DB_POOL_SIZE, and the server's max_connections";
            // A pooler reports every refusal as a violation of the protocol.
            case "08P01" ->
                "GATEHOUSE_DB_USER, GATEHOUSE_DB_PASSWORD and GATEHOUSE_DB_URL against the pooler's settings";
            default -> "the host, port and TLS options in GATEHOUSE_DB_URL, which must lead to a primary";
        };
        return "The connection failed: " + why + ". Check " + advice;
    }
}
