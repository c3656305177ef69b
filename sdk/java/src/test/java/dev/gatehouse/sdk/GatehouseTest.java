package dev.gatehouse.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.sdk.api.BansApi;
import dev.gatehouse.sdk.event.SanctionData;
import dev.gatehouse.sdk.model.CreateBanRequest;
import dev.gatehouse.sdk.model.ErrorReason;
import dev.gatehouse.sdk.model.ImportColumn;
import dev.gatehouse.sdk.model.RemoveBanRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The hand-written layer, against a scripted server. */
class GatehouseTest {
    private static final String BAN = """
            {"id": "E", "type": "gatehouse.ban.created", "source": "s", "time": "2030-01-01T00:00:00Z", "specversion": "1.0", \
            "data": {"user_id": "bób", "scope": "a_later_scope", "a_later_field": 1}}""";

    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private Gatehouse gatehouse;

    /** A {@code missing} of more than 0 promises that many bytes more than it sends. */
    private record Answer(int status, String type, String body, int missing) {
        static Answer json(int status, String body) {
            return new Answer(status, "application/json", body.replace('\'', '"'), 0);
        }

        static Answer refusal(int status, String reason) {
            return json(status, "{'error': {'message': 'No.', 'reason': '" + reason + "'}}");
        }
    }

    private record Request(String query, Headers headers, String body, Instant at) {}

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(new Request(
                    exchange.getRequestURI().getQuery(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                    Instant.now()));
            Answer answer = answers.remove();
            byte[] body = answer.body().getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", answer.type());
            if (answer.status() == 503) {
                exchange.getResponseHeaders().add("Retry-After", "1");
            }
            exchange.sendResponseHeaders(answer.status(), body.length + answer.missing());
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
            // Closing a body that is too short throws, and the server then drops the connection.
            exchange.getResponseBody().close();
        });
        server.start();
        gatehouse = new Gatehouse(
                "http://127.0.0.1:" + server.getAddress().getPort() + "/", () -> "token-" + requests.size());
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aCreateIsRepeatedWithOneKeyAndACurrentToken() {
        Answer ban = Answer.json(200, "{'ban': {'id': 'B'}}");
        answers.addAll(
                List.of(Answer.refusal(503, "unavailable"), new Answer(200, "application/json", "{", 9), ban, ban));

        assertThat(gatehouse
                        .bans()
                        .createBan("W", null, new CreateBanRequest().userId("bob"))
                        .getBan()
                        .getId())
                .isEqualTo("B");
        gatehouse.bans().createBan("W", "mine", new CreateBanRequest().userId("bob"));

        String key = requests.get(0).headers().getFirst("Idempotency-Key");
        assertThat(requests)
                .map(request -> request.headers().getFirst("Idempotency-Key"))
                .doesNotContainNull()
                .containsExactly(key, key, key, "mine");
        assertThat(requests.get(2).body()).isEqualTo("{\"user_id\":\"bob\"}");
        assertThat(requests.get(2).headers().getFirst("Authorization")).isEqualTo("Bearer token-2");
        assertThat(requests.get(1).at()).isAfter(requests.get(0).at().plusSeconds(1));
    }

    @Test
    void aChangeThatTakesNoKeyIsRepeatedOnlyAfterA429() {
        answers.addAll(List.of(Answer.refusal(429, "rate_limited"), new Answer(502, "text/html", "<html>", 0)));

        assertThatThrownBy(() -> gatehouse.bans().removeBan("W", new RemoveBanRequest().userId("bob")))
                .isInstanceOfSatisfying(
                        GatehouseException.class,
                        e -> assertThat(List.of(e.status(), e.reason())).containsExactly(502, ErrorReason.UNAVAILABLE));
        assertThat(requests).hasSize(2);
    }

    @Test
    void aRefusalIsTypedInEitherEnvelope() {
        answers.add(Answer.refusal(403, "a_later_reason"));
        answers.add(
                Answer.json(403, "{'error': 'X', 'message': 'No.', 'reason': 'platform_banned', 'sanction_id': 'S'}"));

        assertThatThrownBy(() -> gatehouse.members().getMe())
                .isInstanceOfSatisfying(
                        GatehouseException.class,
                        e -> assertThat(e.reason()).isEqualTo(ErrorReason.UNKNOWN_DEFAULT_OPEN_API));
        assertThatThrownBy(() -> gatehouse.platform().unbanFromPlatform("bob"))
                .hasMessage("No.")
                .isInstanceOfSatisfying(
                        GatehouseException.class,
                        e -> assertThat(List.of(e.reason(), e.sanctionId()))
                                .containsExactly(ErrorReason.PLATFORM_BANNED, Optional.of("S")));
    }

    @Test
    void anAnswerThatStallsAfterItsHeadersTimesOut() {
        server.createContext("/me", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().flush();
        });
        Gatehouse impatient = new Gatehouse(
                "http://127.0.0.1:" + server.getAddress().getPort(),
                () -> "token",
                new Gatehouse.Settings(Gatehouse.Settings.defaults().http(), 0, Duration.ofMillis(500)));

        assertThatThrownBy(() -> impatient.members().getMe())
                .isInstanceOfSatisfying(
                        GatehouseException.class, e -> assertThat(e.status()).isZero());
    }

    @Test
    void anUploadIsSentOnce(@TempDir Path folder) throws IOException {
        answers.add(Answer.refusal(429, "rate_limited"));
        Path icon = Files.writeString(folder.resolve("icon.png"), "the image");

        assertThatThrownBy(() -> gatehouse.workspaces().uploadIcon("W", icon.toFile()))
                .isInstanceOfSatisfying(
                        GatehouseException.class, e -> assertThat(e.status()).isEqualTo(429));
        assertThat(requests)
                .singleElement()
                .extracting(Request::body)
                .asString()
                .contains("the image");
    }

    @Test
    void anImportSendsTheFileAndItsOptionsAndIsToldOfItsColumns(@TempDir Path folder) throws IOException {
        answers.add(Answer.json(
                400,
                "{'error': {'reason': 'invalid_file', 'columns': [{'heading': 'Status', 'taken_for': 'unknown'}]}}"));
        String list = "ID,Grund,Bis,Status\n1,Müll,,Banned\n";
        BansApi.APIImportBansRequest request = BansApi.APIImportBansRequest.newBuilder()
                .wid("W")
                .reasonColumn("Grund")
                .endColumn("Bis")
                .ignoreColumns("5,6")
                .body(Files.writeString(folder.resolve("bans.csv"), list).toFile())
                .build();

        assertThatThrownBy(() -> gatehouse.bans().importBans(request))
                .isInstanceOfSatisfying(
                        GatehouseException.class,
                        e -> assertThat(e.columns())
                                .containsExactly(new ImportColumn()
                                        .heading("Status")
                                        .takenFor(ImportColumn.TakenForEnum.UNKNOWN)));
        assertThat(requests.get(0).body()).isEqualTo(list);
        assertThat(requests.get(0).query()).isEqualTo("reason_column=Grund&end_column=Bis&ignore_columns=5,6");
    }

    @Test
    void pagingGoesOnPastAnEmptyPage() {
        answers.add(Answer.json(200, "{'page': {'next_token': 'a'}, 'results': []}"));
        answers.add(Answer.json(200, "{'page': {'next_token': ''}, 'results': [{'id': 'ann'}, {'id': 'bob'}]}"));
        List<String> users = new ArrayList<>();

        gatehouse.whoMay(Action.READ, Place.channel("42")).forEach(users::add);

        assertThat(users).containsExactly("ann", "bob");
        assertThat(requests.get(1).body()).contains("\"token\":\"a\"");
    }

    @Test
    void aStreamReconnectsUntilItIsRefusedForGood() {
        String frames = ": open\n\nevent: reset\ndata: {}\n\nevent: gatehouse.ban.created\ndata: " + BAN + "\n\n";
        answers.add(new Answer(200, "text/event-stream", frames + "data: {\"cut", 0));
        answers.add(Answer.refusal(503, "unavailable"));
        answers.add(new Answer(200, "text/event-stream", frames, 0));
        answers.add(Answer.refusal(403, "banned"));
        List<String> seen = new CopyOnWriteArrayList<>();

        try (LiveStream stream = gatehouse.events(
                "W",
                () -> seen.add("reset"),
                event -> event.as(EventType.BAN_CREATED)
                        .map(SanctionData::getUserId)
                        .ifPresent(seen::add))) {
            assertThatThrownBy(() -> stream.ended().get(60, TimeUnit.SECONDS))
                    .cause()
                    .isInstanceOf(GatehouseException.class);
        }

        assertThat(seen).containsExactly("reset", "bób", "reset", "bób");
    }

    @Test
    void aWebhookIsTakenOnlyAsItWasSigned() throws Exception {
        String secret = "whsec_" + "A".repeat(32);
        long now = Instant.now().getEpochSecond();
        Map<String, String> headers = Map.of(
                "webhook-id",
                "E",
                "webhook-timestamp",
                "" + now,
                "webhook-signature",
                new Webhook(secret).sign("E", now, BAN));
        Webhooks webhooks = new Webhooks(secret);

        Event event = webhooks.verify(BAN, headers::get);

        assertThat(event.as(EventType.BAN_CREATED).map(SanctionData::getUserId)).hasValue("bób");
        assertThat(event.as(EventType.BAN_LIFTED)).isEmpty();
        assertThatThrownBy(() -> webhooks.verify(BAN + " ", headers::get))
                .isInstanceOf(WebhookVerificationException.class);
        assertThatThrownBy(() -> webhooks.verify(BAN, name -> null)).isInstanceOf(WebhookVerificationException.class);
    }
}
