package dev.gatehouse.system;

import static dev.gatehouse.system.support.EngineSocket.CONNECTED;
import static dev.gatehouse.system.support.EngineSocket.CONNECT_ERROR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.EngineSocket;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Socket.IO sessions that have not connected. A client takes CONNECT_ERROR as final, and a closed transport as a cue to try again. */
class SocketIT {
    private final String gateway = Stack.shared().gateway(0);

    @Test
    void aBadTokenIsRefusedForGood() {
        try (EngineSocket socket = new EngineSocket(gateway).connect(new User("", "nonsense"))) {
            assertThat(socket.firstAnswer()).startsWith(CONNECT_ERROR).contains("invalid_token");
        }
    }

    @Test
    void oneConnectionTooManyIsClosedSoThatItsClientTriesAgain() {
        User bob = User.named("Bob").known();
        List<EngineSocket> allowed = Stream.generate(() -> new EngineSocket(gateway).connect(bob))
                .limit(20)
                .toList();
        try (EngineSocket extra = new EngineSocket(gateway)) {
            assertThat(allowed).allSatisfy(socket -> assertThat(socket.firstAnswer()).startsWith(CONNECTED));

            assertThat(extra.connect(bob).awaitAnswers(1)).isEmpty();
        } finally {
            allowed.forEach(EngineSocket::close);
        }
    }

    @Test
    void aLongNamespaceClosesTheSessionAndIsNotEchoed() {
        try (EngineSocket socket = new EngineSocket(gateway)) {
            assertThat(socket.send("40/" + "x".repeat(200) + ",").awaitAnswers(1)).isEmpty();
        }
    }

    @Test
    void aSessionThatHasNotConnectedMaySendEightPackets() {
        try (EngineSocket socket = new EngineSocket(gateway)) {
            for (int sent = 1; sent <= 8; sent++) {
                assertThat(socket.send("40/other,").awaitAnswers(sent)).hasSize(sent);
            }

            assertThat(socket.send("40/other,").awaitAnswers(9))
                    .hasSize(8)
                    .allSatisfy(answer -> assertThat(answer).startsWith(CONNECT_ERROR + "/other,"));
        }
    }
}
