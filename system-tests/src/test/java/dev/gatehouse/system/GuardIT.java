package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.EngineSocket;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Tests the gateway's limits on an extra gateway, which uses the shared services and allows one request a second. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GuardIT {
    private static final int ATTEMPTS = 30;
    private static Replica strict;

    private final Team team = Team.create();

    @BeforeAll
    static void startGateway() {
        strict = new Replica(
                "gateway",
                Map.of("GATEHOUSE_RATE_LIMIT_PER_SECOND", "1", "GATEHOUSE_TRUSTED_PROXIES", "127.0.0.1,10.0.0.0/8"));
        strict.awaitStarted();
    }

    @AfterAll
    static void stopGateway() {
        strict.close();
    }

    @Test
    void everyRouteIsLimited() {
        Scene scene = Scene.create();
        User outsider = User.named("Olga");
        for (Operation operation : Contract.operations()) {
            Reply refused = firstRefusal(
                            () -> scene.call(outsider, operation, request -> request.baseUri(strict.url())))
                    .orElseThrow();

            assertThat(refused.isLike("429 rate_limited").response().header("Retry-After"))
                    .isEqualTo("1");
        }
    }

    @Test
    void eachUserHasTheirOwnLimitAndABackEndAHigherOne() {
        assertThat(firstRefusal(() -> list(team.owner().request()))).isPresent();

        list(User.named("Bob").request()).ok();
        assertThat(firstRefusal(() -> list(Team.BACKEND.request()))).isEmpty();
        await().atMost(Stack.PATIENCE).until(() -> list(team.owner().request()).status() == 200);
    }

    @Test
    void withoutAValidTokenTheLimitGoesByTheAddressThatATrustedProxySaw() {
        AtomicInteger forged = new AtomicInteger();

        assertThat(firstRefusal(() -> list(new User("", "nonsense")
                        .request()
                        .header(
                                "X-Forwarded-For",
                                "198.51.100." + forged.incrementAndGet() + ", 192.0.2.1, 10.1.2.3"))))
                .isPresent();
        assertThat(firstRefusal(
                        () -> list(Api.request().header("X-Forwarded-For", "2001:db8::" + forged.incrementAndGet()))))
                .isPresent();

        assertThat(firstRefusal(() -> list(
                        Api.request().header("X-Forwarded-For", "203.0.113." + forged.incrementAndGet() + ":4711"))))
                .isEmpty();
        list(team.owner().request().header("X-Forwarded-For", "192.0.2.1")).ok();
    }

    @Test
    void thePacketsOfASocketThatHasNotConnectedCountAgainstItsAddress() {
        try (EngineSocket socket = new EngineSocket(strict.url(), "X-Forwarded-For", "192.0.2.2")) {
            for (int sent = 1; sent <= 8; sent++) {
                socket.send("40/other,").awaitAnswers(sent);
            }

            assertThat(socket.answers()).hasSizeBetween(1, 7);
            assertThat(socket.isClosed()).isTrue();
        }
    }

    @Test
    void aUserHasOnlySoManyLiveConnections() {
        List<LiveStream> streams = Stream.generate(() -> new LiveStream(team.owner(), team, 0))
                .limit(20)
                .toList();
        try {
            Api.send(team.owner().request().baseUri(Stack.shared().gateway(0)), "GET", team.path("events"))
                    .is("429 too_many_connections");
        } finally {
            streams.forEach(LiveStream::close);
        }

        await().atMost(Stack.PATIENCE).untilAsserted(() -> new LiveStream(team.owner(), team, 0).close());
    }

    @Test
    void aReplicaThatHasJustStartedMissesNoEventOnAQuietPartition() {
        try (LiveStream stream = new LiveStream(team.owner(), team, strict.url())) {
            team.timeOut(team.join("member"), 600);

            stream.awaitText("timeout.created");
        }
    }

    @Test
    void onlyAllowedOriginsGetCorsHeaders() {
        Reply preflight = preflight(Stack.ALLOWED_ORIGIN);
        Reply refusal = Api.send(Api.request().header("Origin", Stack.ALLOWED_ORIGIN), "GET", "/workspaces")
                .is("401 missing_token");
        Reply foreign = Api.send(
                team.owner().request().header("Origin", Stack.ALLOWED_ORIGIN + ".example.org"), "GET", "/workspaces");

        assertThat(preflight.status()).isEqualTo(204);
        assertThat(preflight.response().header("Access-Control-Allow-Headers")).isEqualTo("authorization");
        assertThat(Stream.of(
                                preflight,
                                refusal,
                                foreign,
                                preflight("https://example.org").is("403 origin_not_allowed"))
                        .map(reply -> reply.response().header("Access-Control-Allow-Origin")))
                .containsExactly(Stack.ALLOWED_ORIGIN, Stack.ALLOWED_ORIGIN, null, null);
    }

    /** This test stops the gateway, so it runs last. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aGatewayThatHasServedWebSocketsStopsWithoutWaitingForThem() {
        try (EngineSocket gone = new EngineSocket(strict.url(), "X-Forwarded-For", "192.0.2.3")) {
            assertThat(gone.connect(User.named("Bob")).firstAnswer()).startsWith(EngineSocket.CONNECTED);
        }
        try (EngineSocket open = new EngineSocket(strict.url(), "X-Forwarded-For", "192.0.2.4")) {
            assertThat(open.connect(User.named("Carol")).firstAnswer()).startsWith(EngineSocket.CONNECTED);

            strict.close();
        }

        assertThat(strict.log()).contains("stopped in").doesNotContain("Timed out waiting for graceful shutdown");
    }

    private Reply preflight(String origin) {
        return Api.sendUnchecked(
                Api.request()
                        .headers(
                                "Origin",
                                origin,
                                "Access-Control-Request-Method",
                                "POST",
                                "Access-Control-Request-Headers",
                                "authorization"),
                "OPTIONS",
                team.path("update"));
    }

    private static Reply list(RequestSpecification request) {
        return Api.send(request.baseUri(strict.url()), "GET", "/workspaces");
    }

    private static Optional<Reply> firstRefusal(Supplier<Reply> request) {
        return Stream.generate(request)
                .limit(ATTEMPTS)
                .filter(reply -> reply.status() == 429)
                .findFirst();
    }
}
