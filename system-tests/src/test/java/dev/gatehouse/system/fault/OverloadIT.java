package dev.gatehouse.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Late;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overloads the stack. The error message tells a request that was shed from one that waited until its deadline. */
@Late
class OverloadIT {
    private static final String SHED = "too many requests at once";
    private static final int ENOUGH_CHECKS = 3;
    private static final int MAX_WAVES = 10;

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final JsonNode processes = stack.file().get("processes");
    private final List<Stalled> stalled = new ArrayList<>();

    /** A request whose body lacks its last byte. */
    private record Stalled(Socket socket, int size) {}

    @AfterEach
    void itRecoversWithNoRestart() throws IOException {
        for (Stalled request : stalled) {
            request.socket().close();
        }
        await().atMost(Stack.PATIENCE).untilAsserted(() -> team.ban(team.join("member")));
        assertThat(stack.file().get("processes")).isEqualTo(processes);
        assertThat(stack.logs()).doesNotContain("OutOfMemoryError");
    }

    @ParameterizedTest
    @CsvSource({"moderation-service, bans/list", "invite-service, invites/list"})
    void aHungServiceShedsItsQueueAndHoldsUpNoAccessCheck(String service, String route) {
        stack.whileFrozen(service, () -> {
            List<CompletableFuture<Client.Answer>> flood = flood(team.owner(), 400, team.path(route), Json.of());
            assertChecksAreAnsweredDuring(flood, team);
            assertThat(answers(flood))
                    .allMatch(answer -> answer.status() == 503)
                    .anyMatch(answer -> answer.body().contains(SHED));
        });
    }

    /** These bodies together exceed the gateway's heap, and once parsed would be many times a service's heap. */
    @Test
    void aFloodOfLargeBodiesIsShed() {
        byte[] body = ("{\"events\":[],\"padding\":[" + "{},".repeat(340_000) + "{}]}").getBytes(UTF_8);
        List<Client.Answer> answers = new ArrayList<>();
        int checks = 0;
        // No deadline keeps this flood going, and it can be over in a moment, so it may have to come in several waves.
        for (int wave = 0; wave < MAX_WAVES && checks < ENOUGH_CHECKS; wave++) {
            // From a back end, which has no smaller share of its own.
            List<CompletableFuture<Client.Answer>> flood = flood(Team.BACKEND, 300, "/activity", body);
            checks = checksThatOvertake(flood, team);
            answers.addAll(answers(flood));
        }
        assertThat(checks).isGreaterThanOrEqualTo(ENOUGH_CHECKS);
        assertThat(answers)
                .allMatch(answer -> answer.status() == 200 || answer.status() == 503)
                .anyMatch(answer -> answer.body().contains(SHED));
    }

    @Test
    void stalledBodiesDoNotHoldUpTheirSendersBan() throws IOException {
        User bob = team.join("member");
        for (int i = 0; i < 330; i++) {
            stall(bob, i < 20 ? 1_000_000 : 32_000);
        }

        assertIsServedWithALargeBody("bans/create", bob.asTarget());
    }

    /** Each sender stays within their own share, and together they send more than the gateway will hold. */
    @Test
    void theStalledBodiesOfManyUsersDoNotCrowdOutAPromptOne() throws IOException {
        User bob = team.join("member");
        for (int user = 0; user < 14; user++) {
            User sender = User.named("Olga");
            stall(sender, 1_000_000);
            stall(sender, 1_000_000);
        }
        for (int user = 0; user < 2; user++) {
            User sender = User.named("Olga");
            for (int i = 0; i < 50; i++) {
                stall(sender, 32_000);
            }
        }

        // Well before the minute after which any stalled body is dropped.
        await().atMost(Duration.ofSeconds(20)).untilAsserted(() -> {
            assertIsServedWithALargeBody("bans/list", Json.of());
            assertThat(unansweredBytes()).isBetween(1L, 16L * 1024 * 1024);
        });
        assertIsServedWithALargeBody("bans/create", bob.asTarget());
    }

    @Test
    void aCrowdWaitingForOneWorkspaceHoldsUpNoOther() throws SQLException {
        Team other = Team.create();
        try (Connection blocker = stack.database("workspace")) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("SELECT FROM workspace WHERE id = '" + team.id() + "' FOR UPDATE");
            List<CompletableFuture<Client.Answer>> flood =
                    flood(team.owner(), 180, team.path("update"), Json.of("name", User.unique()));
            assertChecksAreAnsweredDuring(flood, other);
            assertThat(answers(flood))
                    .allMatch(answer -> answer.status() == 503)
                    .anyMatch(answer -> answer.body().contains(SHED));
        }
    }

    private void stall(User sender, int size) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(stack.gateway(0)).getPort());
        stalled.add(new Stalled(socket, size));
        socket.getOutputStream()
                .write("POST %s HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n%s"
                        .formatted(team.path("bans/list"), sender.token(), size + 1, " ".repeat(size))
                        .getBytes(UTF_8));
    }

    private long unansweredBytes() throws IOException {
        long bytes = 0;
        for (Stalled request : stalled) {
            bytes += request.socket().getInputStream().available() == 0 ? request.size() : 0;
        }
        return bytes;
    }

    private void assertIsServedWithALargeBody(String route, ObjectNode body) {
        Client.Answer answer = Client.send(
                        stack.gateway(0) + team.path(route), team.owner().token(), body.putNull("padding".repeat(6000)))
                .join();
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
    }

    private void assertChecksAreAnsweredDuring(List<CompletableFuture<Client.Answer>> flood, Team asked) {
        assertThat(checksThatOvertake(flood, asked)).isGreaterThanOrEqualTo(ENOUGH_CHECKS);
    }

    /**
     * Sends checks until the flood is over, and counts those that were answered before it was. The order of the
     * answers, and not their speed, shows that the checks did not wait behind the flood.
     */
    private int checksThatOvertake(List<CompletableFuture<Client.Answer>> flood, Team asked) {
        Arena.Request check = new Arena(asked, null, List.of(), "", null).request(Act.MAY_POST, asked.owner());
        for (int overtook = 0; ; overtook++) {
            Client.Answer answer = Client.send(
                            stack.gateway(0) + check.path(), check.caller().token(), check.body())
                    .join();
            assertThat(answer.body()).isEqualTo("{\"decision\":true}");
            if (flood.stream().allMatch(CompletableFuture::isDone)) {
                return overtook;
            }
        }
    }

    private List<CompletableFuture<Client.Answer>> flood(User sender, int requests, String path, Object body) {
        String url = stack.gateway(0) + path;
        return Stream.generate(() -> Client.send(url, sender.token(), body))
                .limit(requests)
                .toList();
    }

    private static List<Client.Answer> answers(List<CompletableFuture<Client.Answer>> flood) {
        return flood.stream().map(CompletableFuture::join).toList();
    }
}
