package dev.gatehouse.system.deploy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Operations;
import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Tests the packaged modules as the chart runs them. This runs early, while no other stack uses the cores. */
@Order(3)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Operations
class InstallationIT {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int MAX_LOAD_ROUNDS = 5000;

    private static Installation installation;
    private static String alice;
    private static String workspace;
    private static String code;

    /** All eight pods start at once on empty databases, so they race to migrate. */
    @BeforeAll
    static void install() throws Exception {
        installation = new Installation();
        installation.start(installation.pods);
    }

    @AfterAll
    static void uninstall() throws IOException {
        installation.close();
    }

    @Test
    @Order(1)
    void theProbesTheHelmTestAndTheReadmeJourneyPass() throws Exception {
        assertProbes("startupProbe", "readinessProbe", "livenessProbe");
        JsonNode test =
                Chart.named(installation.objects, "Pod", "gatehouse-test").at("/spec/containers/0");
        String[] command =
                test.get("command").valueStream().map(JsonNode::asText).toArray(String[]::new);
        Shell.Result result = Shell.run(
                installation.folder,
                Map.of("API", installation.toLoopback(test.at("/env/0/value").asText())),
                command);
        assertThat(result.status()).as(result.output()).isZero();
        String variables = Readme.walkJourney(installation.folder);
        List<String> values = Readme.paste(installation.folder, variables + "echo $ALICE; echo $WID; echo $CODE")
                .lines()
                .toList();
        alice = values.get(0);
        workspace = "/workspaces/" + values.get(1);
        code = values.get(2);
        assertThat(Json.each(installation.webhooks.awaitTaken(values.get(1), 2, Receiver.SECRET), "type"))
                .containsExactlyInAnyOrder("gatehouse.invite.accepted", "gatehouse.ban.created");

        assertThat(installation.stores.stack.count(
                        "postgres",
                        "pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE NOT ssl AND usename <> ?",
                        "postgres"))
                .isZero();
        try (Admin admin = installation.stores.admin()) {
            ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, "gatehouse.invites");
            assertThat(admin.describeTopics(List.of(topic.name()))
                            .allTopicNames()
                            .get()
                            .get(topic.name())
                            .partitions())
                    .hasSize(3);
            assertThat(admin.describeConfigs(List.of(topic))
                            .all()
                            .get()
                            .get(topic)
                            .get("retention.ms")
                            .value())
                    .isEqualTo("172800000");
        }
    }

    @Test
    @Order(2)
    void oneRequestIdAndOneTraceFollowABanAndNoSecretLeaks() {
        String trace = UUID.randomUUID().toString().replace("-", "");
        HttpResponse<String> response = post(
                workspace + "/bans/create",
                stranger("traced"),
                "X-Request-ID",
                "follow-me",
                "traceparent",
                "00-" + trace + "-00f067aa0ba902b7-01");
        post("/invites/" + code, Json.of());
        post("/invites/" + code + "/nothing", Json.of());

        assertThat(response.statusCode()).isEqualTo(200);
        String traceBytes = new String(HexFormat.of().parseHex(trace), ISO_8859_1);
        for (String span : List.of(
                "POST /workspaces/{wid}/bans/create",
                "POST /internal/restrictions/impose",
                "process gatehouse.moderation")) {
            // In OTLP's protobuf, a span's name follows its ids.
            Pattern inTrace = Pattern.compile("(?s)" + Pattern.quote(traceBytes) + ".{0,40}" + Pattern.quote(span));
            await(span)
                    .atMost(Stack.PATIENCE)
                    .until(() -> installation.traceExports.stream().anyMatch(inTrace.asPredicate()));
        }
        assertThat(installation.pods)
                .filteredOn(pod -> pod.log()
                        .lines()
                        .map(Json::parse)
                        .anyMatch(line -> line.at("/mdc/request_id").asText().equals("follow-me")))
                .map(pod -> pod.module)
                .containsOnly("gateway", "moderation-service", "workspace-service");
        await().atMost(Stack.PATIENCE)
                .until(() -> installation.traceExports.toString().contains("/invites/{code}/accept"));
        assertThat(installation.traceExports + all(Pod::log) + all(Pod::metrics))
                .doesNotContain(
                        code,
                        alice,
                        SecureStores.PASSWORD,
                        Certificate.STORE_PASSWORD,
                        PrivateProvider.KAFKA_CLIENT_SECRET);
    }

    @Test
    @Order(3)
    void theDashboardAndTheAlertsUseOnlyMetricsThatExist() {
        String queries = Json.parse(Shell.read(Chart.FOLDER.resolve("files/dashboard.json")))
                        .findValuesAsText("expr") + ""
                + Chart.objects(Shell.read(Chart.FOLDER.resolve("files/alerts.yaml")))
                        .get(0)
                        .findValuesAsText("expr");
        // Prometheus makes `up` itself.
        List<String> names = Pattern.compile("(\\w+)\\{")
                .matcher(queries)
                .results()
                .map(match -> match.group(1))
                .filter(name -> !name.equals("up"))
                .distinct()
                .toList();

        assertThat(names).hasSizeGreaterThan(7);
        await().atMost(Stack.PATIENCE).untilAsserted(() -> {
            String metrics = all(Pod::metrics);
            assertThat(names)
                    .allSatisfy(name -> assertThat(Pattern.compile("(?m)^" + name + "\\{.*module=\"")
                                    .matcher(metrics)
                                    .find())
                            .as(name)
                            .isTrue());
            assertThat(metrics.lines().filter(line -> line.contains("module=\"gateway\"")))
                    .anyMatch(line -> line.contains("uri=\"/invites/{code}/accept\""));
            assertThat(metrics).containsPattern("(?m)^kafka_producer_\\w+\\{.*client_id=\"kafka-producer-outbox\"");
        });
    }

    @Test
    @Order(4)
    void kafkaBeingDownFailsNoProbeAndPostgresBeingDownOnlyReadiness() throws SQLException {
        installation.stores.stack.whileFrozen("kafka", () -> {
            assertThat(post(workspace + "/bans/create", stranger("without kafka"))
                            .statusCode())
                    .isEqualTo(200);
            Pattern stuck = Pattern.compile("gatehouse_outbox_oldest_age_seconds\\{.*} [3-9]");
            await().atMost(Stack.PATIENCE)
                    .until(() -> stuck.matcher(all(Pod::metrics)).find());
            assertProbes("readinessProbe", "livenessProbe");
        });

        installation.stores.stack.execute(
                "postgres",
                "ALTER DATABASE invite ALLOW_CONNECTIONS false",
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = 'invite'");
        Pod invites = installation.pods.get(installation.pods.size() - 1);
        await().atMost(Stack.PATIENCE).until(() -> invites.probe("readinessProbe") == 503);
        assertProbes("livenessProbe");
        installation.stores.stack.execute("postgres", "ALTER DATABASE invite ALLOW_CONNECTIONS true");
        installation.pods.forEach(Pod::awaitReady);
    }

    @Test
    @Order(5)
    void aRollingRestartUnderLoadLosesNothingAndCutsNothingOff() throws IOException {
        AtomicBoolean rolling = new AtomicBoolean(true);
        List<String> banned = new CopyOnWriteArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        CompletableFuture<Void> load = CompletableFuture.runAsync(() -> {
            for (int round = 0; rolling.get() && round < MAX_LOAD_ROUNDS; round++) {
                refusalOf(workspace + "/invites/create", Json.of()).ifPresent(refusals::add);
                String raider = "raider-" + round;
                refusalOf(workspace + "/bans/create", stranger(raider))
                        .ifPresentOrElse(refusals::add, () -> banned.add(raider));
            }
        });

        try {
            // As in a rollout: the four Deployments roll side by side, each one replica at a time.
            terminateAndAwaitAnswers(replica(1), banned, load);
            installation.start(replica(1));
            // Only new pods answer from here on. Starting the other four too would repeat the step before.
            terminateAndAwaitAnswers(replica(0), banned, load);
        } finally {
            rolling.set(false);
        }
        // A request that was cut off throws here.
        load.join();

        assertThat(refusals).isEmpty();
        assertThat(all(Pod::log)).contains("Warmed up");
        String log = send(HttpRequest.newBuilder(URI.create(
                        installation.gateway() + workspace + "/moderation-log/export?format=jsonl&action=ban_user")))
                .body();
        assertThat(Json.each(log.lines().map(Json::parse).toList(), "target_id"))
                .containsOnlyOnceElementsOf(banned);
        assertThat(banned).isNotEmpty();
    }

    @Test
    @Order(6)
    void stoppedGatewaysLeaveNoConsumerGroups() {
        try (Admin admin = installation.stores.admin()) {
            await().atMost(Stack.PATIENCE)
                    .untilAsserted(() -> assertThat(admin.listGroups().all().get())
                            .filteredOn(group -> group.groupId().startsWith("gatehouse-gateway-"))
                            .hasSize(1));
        }
    }

    @Test
    @Order(7)
    void theConsoleSignsInThroughThePrivateAddressOfTheProvider() {
        Response begun = RestAssured.given().redirects().follow(false).get(installation.gateway() + "/console/sign-in");
        String callback = RestAssured.given()
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .formParam("user", "alice")
                .post(begun.header("Location"))
                .header("Location");

        Response session = RestAssured.given()
                .urlEncodingEnabled(false)
                .cookies(begun.cookies())
                .post(callback.replace("/callback", "/session"));

        assertThat(session.<String>path("user_id")).as(session.asString()).isEqualTo("alice");
        String resource = "resource=" + Api.encode("https://gatehouse.example.com");
        assertThat(begun.header("Location"))
                .startsWith(installation.stores.stack.file().get("issuer").asText())
                .contains(resource);
        assertThat(installation.provider.requests)
                .anyMatch(request -> request.startsWith("/jwks"))
                .anyMatch(request -> request.startsWith("/token") && request.contains(resource));
    }

    @Nested
    @Order(0)
    class EmptiedKafka extends KafkaLossCases {
        EmptiedKafka() {
            super(installation);
        }
    }

    @Nested
    @Order(1)
    class Doctor extends DoctorCases {
        Doctor() {
            super(installation);
        }
    }

    @Nested
    @Order(2)
    class Starting extends StartCases {
        Starting() {
            super(installation);
        }
    }

    private record Refusal(int status, String body, Duration took) {}

    private static List<Pod> replica(int number) {
        return Chart.MODULES.stream()
                .map(module -> installation.podsOf(module).get(number))
                .toList();
    }

    private static void terminateAndAwaitAnswers(List<Pod> pods, List<String> banned, CompletableFuture<Void> load) {
        pods.stream().map(Pod::terminate).toList().forEach(CompletableFuture::join);
        int before = banned.size();
        await().atMost(Stack.PATIENCE).until(() -> load.isDone() || banned.size() > before + 2);
    }

    private static Optional<Refusal> refusalOf(String path, JsonNode body) {
        long sent = System.nanoTime();
        HttpResponse<String> response = post(path, body);
        return response.statusCode() == 200
                ? Optional.empty()
                : Optional.of(new Refusal(
                        response.statusCode(), response.body(), Duration.ofNanos(System.nanoTime() - sent)));
    }

    private static JsonNode stranger(String id) {
        return Json.of("user_id", id, "allow_non_member", true);
    }

    private static HttpResponse<String> post(String path, JsonNode body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(installation.gateway() + path))
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
        return send(headers.length == 0 ? request : request.headers(headers));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(
                        request.header("Authorization", "Bearer " + alice).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private static void assertProbes(String... probes) {
        for (String probe : probes) {
            assertThat(installation.pods)
                    .allSatisfy(pod -> assertThat(pod.probe(probe))
                            .as("%s of %s", probe, pod.module)
                            .isEqualTo(200));
        }
    }

    private static String all(Function<Pod, String> text) {
        return installation.pods.stream().map(text).collect(Collectors.joining("\n"));
    }
}
