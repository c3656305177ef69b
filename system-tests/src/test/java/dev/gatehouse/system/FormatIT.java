package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Operations;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two formats never run together. Each test has a database of its own, on which a named connection stands for a pod of
 * another format. Its pods have no broker and call a stand-in, so they take no part in the shared stack.
 */
@Operations
class FormatIT {
    private static final String INVITES = "invite-service";
    private static final String OLDER_POD = "gatehouse/2 PostgreSQL JDBC Driver";
    private static final String NEWER_POD = "gatehouse/99 PostgreSQL JDBC Driver";
    private static final String FIRST_RELEASES_POD = "PostgreSQL JDBC Driver";
    private static final String TODAYS_ABOUT = "{\"module\": \"workspace-service\", \"format\": " + Stack.FORMAT + "}";

    private final Stack stack = Stack.shared();
    private final String database = "format_" + User.unique();
    private final int managementPort = Stack.freePort();
    private final Map<String, String> settings = new HashMap<>();
    private final Set<String> credentialsSent = ConcurrentHashMap.newKeySet();
    private HttpServer calledService;
    private volatile Client.Answer about = new Client.Answer(200, TODAYS_ABOUT);

    @BeforeEach
    void setUp() throws IOException, SQLException {
        calledService = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        calledService.createContext("/", this::answer);
        calledService.start();
        stack.execute("postgres", "CREATE DATABASE " + database + " OWNER invite");
        settings.put("GATEHOUSE_DB_URL", stack.jdbcUrl(database));
        settings.put("GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + Stack.freePort());
        settings.put("GATEHOUSE_MANAGEMENT_PORT", "" + managementPort);
        settings.put(
                "GATEHOUSE_WORKSPACE_SERVICE_URL",
                "http://127.0.0.1:" + calledService.getAddress().getPort());
    }

    @AfterEach
    void tearDown() throws SQLException {
        calledService.stop(0);
        stack.execute("postgres", "DROP DATABASE " + database + " WITH (FORCE)");
    }

    @Test
    void aServiceWaitsForEveryOtherFormatAndChangesNothing() throws SQLException {
        Connection first = connectAs(FIRST_RELEASES_POD);
        // An upgrade may change the service's role too.
        Connection older = stack.database(database);
        older.setClientInfo("ApplicationName", OLDER_POD);
        Connection newer = connectAs(NEWER_POD);
        try (Replica pod = new Replica(INVITES, settings)) {
            awaitLine(pod, "Waiting. A pod of format 99 .* so run the newer release here too");
            newer.close();
            awaitLine(pod, "Waiting. A pod of format 2 .* so stop every older pod of this service");

            Shell.Result reconcile = Replica.run(INVITES, settings, "reconcile", "--mend");
            assertThat(reconcile.status()).isEqualTo(2);
            assertThat(reconcile.output()).contains("Nothing was changed. A pod of format 2");

            older.close();
            awaitLine(pod, "Waiting. A pod of format 1 ");
            assertThat(readiness().status()).isNotEqualTo(200);
        }
        first.close();
        assertThat(stack.count(database, "pg_tables WHERE schemaname = ?", "public"))
                .isZero();
    }

    @Test
    void theFirstReleaseIsKnownByTheNameInTheUrl() throws SQLException {
        settings.put("GATEHOUSE_DB_URL", stack.jdbcUrl(database) + "?ApplicationName=our+chat");
        Connection first = connectAs("our chat");
        try (Connection stranger = DriverManager.getConnection(
                        stack.jdbcUrl(database), "moderation", stack.secret("db-moderation"));
                Replica pod = new Replica(INVITES, settings)) {
            // A role that does not own the database is no pod, whatever it calls itself.
            stranger.setClientInfo("ApplicationName", NEWER_POD);
            awaitLine(pod, "Waiting. A pod of format 1 ");
            first.close();
            awaitReady(pod);

            assertThat(stack.count(
                            database,
                            "pg_stat_activity WHERE datname = current_database() AND application_name = ?",
                            "gatehouse/" + Stack.FORMAT + " our chat"))
                    .isPositive();
        }
    }

    @Test
    void aLongMigrationShowsItsProgressAndEndsOnlyBySigterm() throws SQLException {
        // A migration that creates this table has to wait for the transaction.
        Connection blocker = connectAs("psql");
        blocker.setAutoCommit(false);
        blocker.createStatement().execute("CREATE TABLE outbox ()");
        for (String limit : Set.of("statement_timeout", "lock_timeout", "idle_in_transaction_session_timeout")) {
            stack.execute("postgres", "ALTER DATABASE " + database + " SET " + limit + " = '3s'");
        }
        settings.put("GATEHOUSE_DB_URL", stack.jdbcUrl(database) + "?socketTimeout=3");
        try (Replica pod = new Replica(INVITES, settings)) {
            awaitLine(pod, "Migration 1 .* has run for ([4-9]|\\d\\d+) s, and waits for a table");
            assertThat(pod.log()).doesNotContain("wait for the database");
            assertThat(stack.count(database, "flyway_schema_history WHERE description LIKE ?", "This database needs%"))
                    .as("Older releases are shut out before the first migration")
                    .isOne();
        }

        try (Replica pod = new Replica(INVITES, settings)) {
            blocker.close();
            awaitReady(pod);
            awaitLine(pod, "Migration 1 .* took [0-9.,]+ s");
        }
    }

    @Test
    void aServingPodGivesWayToOtherFormats() throws SQLException {
        Connection doctor = connectAs("gatehouse-check PostgreSQL JDBC Driver");
        Connection reconcile = connectAs("gatehouse-reconcile-1 PostgreSQL JDBC Driver");
        try (Replica pod = new Replica(INVITES, settings)) {
            awaitReady(pod);
            doctor.close();
            reconcile.close();

            Connection older = connectAs(OLDER_POD);
            awaitUnready(pod, "A pod of format 2 is connected");
            about = new Client.Answer(200, "{\"module\": \"workspace-service\"}");
            assertThat(doctor())
                    .contains(
                            "FAIL format: A pod of format 2 is connected",
                            "FAIL workspace-service: workspace-service has format 2");
            older.close();
            awaitUnready(pod, "workspace-service has format 2");
            about = new Client.Answer(200, TODAYS_ABOUT);
            awaitReady(pod);

            assertThat(credentialsSent)
                    .as("A released service takes only the bare secret, and so refuses these calls")
                    .containsExactly("Bearer " + Stack.credential(stack.secret("internal")));

            // As in a failover, after which a newer pod was the first to connect.
            stack.execute(
                    database,
                    """
                    INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                    VALUES (999, '999', 'future', 'SQL', 'db/migration/V999__future.sql', 'invite', 0, true)
                    """,
                    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'invite' AND datname = current_database()");
            awaitLine(pod, "Cannot start: A newer release has migrated the database");
        }

        stack.execute(
                database,
                "UPDATE flyway_schema_history SET type = 'JDBC', script = 'db.migration.V999__future' WHERE version = '999'");
        Shell.Result start = Replica.run(INVITES, settings);
        assertThat(start.status()).isEqualTo(78);
        assertThat(start.output()).contains("Cannot start: A newer release has migrated the database");
        assertThat(Replica.run(INVITES, settings, "reconcile").output())
                .contains("Nothing was changed. A newer release has migrated the database");
    }

    @Test
    void aGatewayIsNotReadyBesideAnotherFormatButIsWhileAServiceIsDown() {
        settings.remove("GATEHOUSE_DB_URL");
        about = new Client.Answer(404, "{\"error\": {\"reason\": \"route_not_found\"}}");
        try (Replica pod = new Replica("gateway", settings)) {
            awaitUnready(pod, "workspace-service has format 1, .* so replace every older pod of workspace-service");
            about = new Client.Answer(200, "{\"module\": \"workspace-service\", \"format\": 99}");
            awaitUnready(pod, "workspace-service has format 99, .* so run the newer release here too");
            calledService.stop(0);
            awaitReady(pod);
        }
    }

    /** Formats 1 and 2 send the bare secret. */
    @ParameterizedTest
    @CsvSource({
        "workspace-service,  '',         /internal/user-id-claim",
        "workspace-service,  format-99., /internal/user-id-claim",
        "invite-service,     '',         /internal/user-data/export"
    })
    void aCallerOfAnotherFormatLearnsOnlyTheServicesFormat(String service, String prefix, String path) {
        String credential = prefix + stack.secret("internal");
        String url = stack.directUrl(service);

        Client.Answer refusal = Client.send(url + path, credential, "{}").join();

        assertThat(refusal.status()).isEqualTo(503);
        assertThat(refusal.body()).contains("another format");
        assertThat(Client.send(url + "/internal/about", credential, "").join().json())
                .isEqualTo(Json.of("module", service, "format", Stack.FORMAT));
        assertThat(Client.send(url + "/internal/about", prefix + "wrong", "")
                        .join()
                        .status())
                .isEqualTo(401);
    }

    @Test
    void theGatewayAndEveryLogGiveTheVersion() {
        assertThat(Client.send(stack.gateway(0) + "/", "", null)
                        .join()
                        .json()
                        .get("version")
                        .asText())
                .isEqualTo(Stack.VERSION);
        for (String module : Set.of("gateway", "workspace-service", "moderation-service", INVITES)) {
            assertThat(Shell.read(stack.data().resolve("logs/" + module + "-1.log")))
                    .contains(module + " " + Stack.VERSION + " on JVM");
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            boolean isAbout = exchange.getRequestURI().getPath().equals("/internal/about");
            if (!isAbout) {
                credentialsSent.add(exchange.getRequestHeaders().getFirst("Authorization"));
            }
            Client.Answer answer = isAbout ? about : new Client.Answer(503, "{}");
            byte[] body = answer.body().getBytes(UTF_8);
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Connection connectAs(String name) throws SQLException {
        return DriverManager.getConnection(
                stack.jdbcUrl(database) + "?ApplicationName=" + name.replace(' ', '+'),
                "invite",
                stack.secret("db-invite"));
    }

    /** The doctor only reads, so it may have the shared broker. */
    private String doctor() {
        Map<String, String> withBroker = new HashMap<>(settings);
        withBroker.remove("GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS");
        return Replica.run(INVITES, withBroker, "doctor").output();
    }

    private Client.Answer readiness() {
        return Client.send("http://127.0.0.1:" + managementPort + "/q/health/ready", "", null)
                .join();
    }

    private void awaitReady(Replica pod) {
        await().atMost(Stack.PATIENCE)
                .untilAsserted(
                        () -> assertThat(readiness().status()).as(pod::log).isEqualTo(200));
    }

    private void awaitUnready(Replica pod, String why) {
        awaitLine(pod, "Not ready. " + why);
        await().atMost(Stack.PATIENCE).untilAsserted(() -> {
            Client.Answer answer = readiness();
            assertThat(answer.status()).isEqualTo(503);
            assertThat(answer.body()).containsPattern(why);
        });
    }

    private static void awaitLine(Replica pod, String regex) {
        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(pod.log()).containsPattern(Pattern.compile(regex)));
    }
}
