package dev.gatehouse.system;

import static dev.gatehouse.system.support.EngineSocket.CONNECTED;
import static dev.gatehouse.system.support.EngineSocket.CONNECT_ERROR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.EngineSocket;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Tests how Socket.IO sessions are refused and cut off. A client treats CONNECT_ERROR as final, but reconnects after a
 * closed transport.
 */
class SocketIT {
    private static final int TEXT = 1;
    private static final int PING = 9;
    private static final String UPGRADE = """
            GET /socket.io/?EIO=4&transport=websocket HTTP/1.1
            Host: test
            Connection: Upgrade
            Upgrade: websocket
            Sec-WebSocket-Version: 13
            Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==

            """;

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
            assertThat(allowed)
                    .allSatisfy(socket -> assertThat(socket.firstAnswer()).startsWith(CONNECTED));

            assertThat(extra.connect(bob).awaitAnswers(1)).isEmpty();
        } finally {
            allowed.forEach(EngineSocket::close);
        }
    }

    @Test
    void aLongNamespaceClosesTheSessionAndIsNotEchoed() {
        try (EngineSocket socket = new EngineSocket(gateway)) {
            assertThat(socket.send("40/" + "x".repeat(200) + ",").awaitAnswers(1))
                    .isEmpty();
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

    /** Socket.IO's Swift client names the main namespace. */
    @Test
    void theMainNamespaceMayBeNamedAndAnotherIsRefusedWithItsComma() {
        try (EngineSocket socket = new EngineSocket(gateway)) {
            socket.send("40/other")
                    .send("40/," + Json.of("token", User.named("Bob").token()))
                    .send("42/,7[\"room:leave\",{}]");

            assertThat(socket.awaitAnswers(3))
                    .satisfiesExactly(
                            answer -> assertThat(answer).startsWith(CONNECT_ERROR + "/other,{"),
                            answer -> assertThat(answer).startsWith(CONNECTED + "{"),
                            answer -> assertThat(answer).startsWith("437["));
        }
    }

    @Test
    void aBadPacketIs400AndEndsTheSession() {
        String session = openPolling();

        assertThat(Client.send(session, "", "3").join().status()).isEqualTo(200);
        assertThat(Client.send(session, "", "abc").join().status()).isEqualTo(400);
        assertThat(Client.send(session, "", null).join().status()).isEqualTo(400);
    }

    @Test
    void aSecondPollIs400AndEndsTheSession() {
        String session = openPolling();

        List<CompletableFuture<Client.Answer>> polls =
                List.of(Client.send(session, "", null), Client.send(session, "", null));

        assertThat(polls)
                .map(CompletableFuture::join)
                .map(poll -> poll.status() == 200 ? poll.body() : "" + poll.status())
                .containsExactlyInAnyOrder("1", "400");
        assertThat(Client.send(session, "", null).join().status()).isEqualTo(400);
    }

    @Test
    void aPollAfterTheUpgradeIs400AndLeavesTheSocketOpen() {
        String session = openPolling();
        try (EngineSocket socket = EngineSocket.upgrading(session)) {
            assertThat(socket.send("5").send("40/other,").firstAnswer()).startsWith(CONNECT_ERROR);

            assertThat(Client.send(session, "", null).join().status()).isEqualTo(400);
            assertThat(Client.send(session, "", "3").join().status()).isEqualTo(400);
            assertThat(socket.connect(User.named("Bob")).awaitAnswers(2).get(1)).startsWith(CONNECTED);
        }
    }

    private String openPolling() {
        String url = gateway + "/socket.io/?EIO=4&transport=polling";
        return url + "&sid="
                + Json.parse(Client.send(url, "", null).join().body().substring(1))
                        .get("sid")
                        .asText();
    }

    /** Each ping is answered, and the answers would pile up in the gateway. */
    @Test
    void aClientThatSendsPingsAndNeverReadsIsCutOff() throws IOException {
        byte[] ping = frame(PING, "x".repeat(125));
        try (Socket socket = new Socket()) {
            socket.setReceiveBufferSize(4096);
            socket.connect(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(), URI.create(gateway).getPort()));
            OutputStream out = new BufferedOutputStream(socket.getOutputStream());
            out.write(UPGRADE.replace("\n", "\r\n").getBytes(UTF_8));
            out.flush();
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 101");
            out.write(frame(TEXT, "40" + Json.of("token", User.named("Bob").token())));
            // About 10 MB, which is more than the kernel will hold of the answers.
            Iterator<byte[]> flood = Collections.nCopies(80_000, ping).iterator();

            // Well before the 45 seconds after which a silent session is closed anyway.
            await().atMost(Duration.ofSeconds(20))
                    .untilAsserted(() -> assertThatThrownBy(() -> {
                                do {
                                    out.write(flood.hasNext() ? flood.next() : ping);
                                } while (flood.hasNext());
                                out.flush();
                            })
                            .isInstanceOf(SocketException.class));
        }
    }

    /** A client's WebSocket frame. Its mask is zero, which leaves the payload as it is. */
    private static byte[] frame(int opcode, String text) {
        byte[] payload = text.getBytes(UTF_8);
        boolean isLong = payload.length > 125;
        ByteBuffer frame = ByteBuffer.allocate((isLong ? 8 : 6) + payload.length)
                .put((byte) (0x80 | opcode))
                .put((byte) (0x80 | (isLong ? 126 : payload.length)));
        if (isLong) {
            frame.putShort((short) payload.length);
        }
        return frame.putInt(0).put(payload).array();
    }
}
