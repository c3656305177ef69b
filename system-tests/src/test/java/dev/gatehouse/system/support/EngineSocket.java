package dev.gatehouse.system.support;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/** An Engine.IO session on a WebSocket, packet by packet. */
public final class EngineSocket implements AutoCloseable {
    public static final String CONNECTED = "40";
    public static final String CONNECT_ERROR = "44";

    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private final List<String> packets = new CopyOnWriteArrayList<>();
    private final WebSocket socket;
    private volatile boolean closed;

    /** {@code headers} alternates names and values. */
    public EngineSocket(String gateway, String... headers) {
        this(URI.create(gateway.replace("http:", "ws:") + "/socket.io/?EIO=4&transport=websocket"), headers);
        waitFor(() -> !packets.isEmpty());
    }

    private EngineSocket(URI url, String... headers) {
        WebSocket.Builder builder = CLIENT.newWebSocketBuilder();
        for (int i = 0; i < headers.length; i += 2) {
            builder.header(headers[i], headers[i + 1]);
        }
        socket = builder.buildAsync(url, new Reader()).join();
    }

    /** Opens a WebSocket for the session that polls at this URL, and probes it. */
    public static EngineSocket upgrading(String pollingUrl) {
        EngineSocket socket =
                new EngineSocket(URI.create(pollingUrl.replace("http:", "ws:").replace("polling", "websocket")));
        socket.send("2probe");
        waitFor(() -> socket.packets.contains("3probe"));
        return socket;
    }

    /** Does nothing once the gateway has closed the session. */
    public EngineSocket send(String packet) {
        socket.sendText(packet, true).exceptionally(lost -> socket).join();
        return this;
    }

    public EngineSocket connect(User user) {
        return send("40" + Json.of("token", user.token()));
    }

    /** The packets after the handshake. */
    public List<String> answers() {
        return packets.stream().skip(1).toList();
    }

    /** Waits for the first answer, which is empty if the session is closed without one. */
    public String firstAnswer() {
        return awaitAnswers(1).stream().findFirst().orElse("");
    }

    /** Waits until there are that many answers, or the session is closed. */
    public List<String> awaitAnswers(int count) {
        waitFor(() -> closed || answers().size() >= count);
        return answers();
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        socket.abort();
    }

    private static void waitFor(BooleanSupplier condition) {
        await().atMost(Stack.PATIENCE).pollInterval(Duration.ofMillis(10)).until(condition::getAsBoolean);
    }

    private final class Reader implements WebSocket.Listener {
        private final StringBuilder packet = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            packet.append(part);
            if (last) {
                packets.add(packet.toString());
                packet.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            closed = true;
            return WebSocket.Listener.super.onClose(from, status, reason);
        }

        @Override
        public void onError(WebSocket from, Throwable error) {
            closed = true;
        }
    }
}
