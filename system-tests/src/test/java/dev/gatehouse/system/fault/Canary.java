package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A workspace outside the clients' history, which tells whether the stack has recovered. */
final class Canary {
    /*
     * Far below a database connection's maximum lifetime, so that a pool stuck on a standby cannot pass by just
     * waiting.
     */
    private static final Duration WRITES_BACK_WITHIN = Duration.ofSeconds(30);

    private final Stack stack = Stack.shared();
    private final List<String> gateways = List.of(stack.gateway(0), stack.gateway(1));
    private final Team team = Team.create();

    /** Every process listens, and each service answers a read through each gateway. */
    boolean isServed() {
        return stack.file().get("processes").valueStream().allMatch(Canary::listens)
                && gateways.stream()
                        .allMatch(gateway -> Stream.of("members/list", "bans/list", "invites/list")
                                .allMatch(
                                        route -> send(gateway, route, Json.of()).status() == 200));
    }

    /** A ban and an invite write to all three databases. */
    void awaitWrites() {
        await("writes after the recovery")
                .atMost(WRITES_BACK_WITHIN)
                .pollDelay(Duration.ZERO)
                .untilAsserted(() -> gateways.forEach(gateway -> {
                    assertTaken(gateway, "bans/create", Json.of("user_id", User.unique(), "allow_non_member", true));
                    assertTaken(gateway, "invites/create", Json.of());
                }));
    }

    private void assertTaken(String gateway, String route, JsonNode body) {
        Client.Answer answer = send(gateway, route, body);
        assertThat(answer.status()).as("%s: %s", route, answer.body()).isEqualTo(200);
    }

    private Client.Answer send(String gateway, String route, JsonNode body) {
        return Client.send(gateway + team.path(route), team.owner().token(), body)
                .join();
    }

    private static boolean listens(JsonNode process) {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), process.get("port").asInt())) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }
}
