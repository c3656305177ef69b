package dev.gatehouse.gateway.socket;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.gateway.live.Backlog;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.ServerWebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One Engine.IO session, with its send queue, its heartbeat and its upgrade from polling to a WebSocket. Any thread may
 * call the non-private methods, because the work runs on the session's Vert.x context.
 */
final class EngineSession {
    /** Leaves room for the packet that brings a token of 32 KiB. */
    static final int MAX_PAYLOAD = 36 * 1024;

    private static final long PING_INTERVAL_MS = 25_000;
    private static final long PING_TIMEOUT_MS = 20_000;
    private static final long CLOSE_WITHIN_MS = 2000;
    private static final long MAX_UNREAD_BEFORE_REPLY = 64 * 1024;
    private static final String SEPARATOR = "\u001e";
    // The Engine.IO packet types. A packet is its type followed by its data.
    private static final String OPEN = "0";
    private static final String CLOSE = "1";
    private static final String PING = "2";
    private static final String PONG = "3";
    private static final String MESSAGE = "4";
    private static final String UPGRADE = "5";
    private static final String NOOP = "6";

    private final Vertx vertx;
    private final Context context;
    private final Backlog backlog = new Backlog();
    private final List<String> queue = new ArrayList<>();
    private final AtomicBoolean posting = new AtomicBoolean();
    private Consumer<String> onMessage = message -> {};
    private Runnable onClose = () -> {};
    private Runnable abort = () -> {};
    private @Nullable HttpServerResponse poll;
    private @Nullable ServerWebSocket socket;
    private @Nullable ServerWebSocket probing;
    private long timer;
    private boolean probed;
    private boolean closed;

    EngineSession(String id, Vertx vertx, boolean webSocket) {
        this.vertx = vertx;
        this.context = vertx.getOrCreateContext();
        enqueue(OPEN
                + """
                {"sid":"%s","upgrades":[%s],"pingInterval":%s,"pingTimeout":%s,"maxPayload":%s}""".formatted(id, webSocket ? "" : "\"websocket\"", PING_INTERVAL_MS, PING_TIMEOUT_MS, MAX_PAYLOAD));
    }

    void start(Consumer<String> messageHandler, Runnable closeHandler) {
        onMessage = messageHandler;
        onClose = closeHandler;
        schedulePing();
    }

    /** Runs the step on this session's Vert.x context. */
    void run(Runnable step) {
        context.runOnContext(ready -> step.run());
    }

    /** Does the same, and returns a future that fails with whatever the step throws. */
    Future<Void> call(Runnable step) {
        return Future.future(done -> run(() -> {
            try {
                step.run();
                done.complete();
            } catch (RuntimeException e) {
                done.fail(e);
            }
        }));
    }

    void send(String message) {
        run(() -> enqueue(MESSAGE + message));
    }

    /**
     * Sends a reply to one of the client's packets. Replies have a lower backlog limit, so that a client that sends but
     * never reads cannot use up the memory that all connections share.
     */
    void reply(String message) {
        run(() -> {
            if (backlog.size() > MAX_UNREAD_BEFORE_REPLY) {
                shut();
            } else {
                enqueue(MESSAGE + message);
            }
        });
    }

    /** Returns false if another POST is in progress, which the protocol forbids. */
    boolean beginPost() {
        return posting.compareAndSet(false, true);
    }

    void endPost() {
        posting.set(false);
    }

    void close() {
        run(this::shut);
    }

    /** Takes the packets of a POST. A malformed one fails the future and closes the session. */
    Future<Void> receiveAll(String payload) {
        return call(() -> {
            requirePolling();
            for (String packet : payload.split(SEPARATOR, -1)) {
                if (!receive(packet)) {
                    throw Reason.INVALID_REQUEST.because(
                            "The payload has a packet that Engine.IO 4 does not allow here.");
                }
            }
        });
    }

    /** Holds the response until there is something to send. A second poll fails the future and closes the session. */
    Future<Void> poll(HttpServerResponse response) {
        response.closeHandler(lost -> run(() -> {
            if (response.equals(poll)) {
                shut();
            }
        }));
        return call(() -> {
            requirePolling();
            if (poll != null) {
                shut();
                throw Reason.INVALID_REQUEST.because("A session takes one poll at a time.");
            }
            poll = response;
            if (closed) {
                answerPoll(CLOSE);
            } else {
                flush();
            }
        });
    }

    private void requirePolling() {
        if (socket != null) {
            throw Reason.INVALID_REQUEST.because("The session uses a WebSocket, and takes no more HTTP requests.");
        }
    }

    /**
     * Attaches a WebSocket. If it upgrades a polling session, it carries packets only after the client has probed it
     * and sent the upgrade packet.
     */
    void attach(ServerWebSocket webSocket, boolean fromTheStart, Runnable abortConnection) {
        webSocket.textMessageHandler(packet -> run(() -> receive(webSocket, packet)));
        // Vert.x answers every ping automatically, so the pongs would pile up for a client that does not read.
        webSocket.frameHandler(frame -> {
            if (frame.isPing() && !webSocket.isClosed() && webSocket.writeQueueFull()) {
                abortConnection.run();
            }
        });
        webSocket.exceptionHandler(failure -> webSocket.close());
        webSocket.closeHandler(lost -> run(() -> {
            if (webSocket.equals(socket)) {
                shut();
            } else if (webSocket.equals(probing)) {
                probing = null;
            }
        }));
        run(() -> {
            if (closed || socket != null || probing != null) {
                webSocket.close();
                return;
            }
            abort = abortConnection;
            if (fromTheStart) {
                socket = webSocket;
                flush();
            } else {
                probing = webSocket;
                probed = false;
            }
        });
    }

    private void receive(ServerWebSocket from, String packet) {
        if (from.equals(socket)) {
            receive(packet);
        } else if (from.equals(probing) && packet.equals(PING + "probe") && !probed) {
            probed = true;
            from.writeTextMessage(PONG + "probe");
            flush();
        } else if (from.equals(probing) && packet.equals(UPGRADE)) {
            answerPoll(NOOP);
            socket = from;
            probing = null;
            flush();
        }
    }

    /** Returns false for a packet that a client must not send. */
    private boolean receive(String packet) {
        if (closed) {
            return true;
        }
        if (packet.startsWith(MESSAGE) && packet.length() <= MAX_PAYLOAD) {
            onMessage.accept(packet.substring(1));
        } else if (packet.equals(PONG)) {
            vertx.cancelTimer(timer);
            schedulePing();
        } else if (!packet.equals(NOOP)) {
            shut();
            return packet.equals(CLOSE);
        }
        return true;
    }

    private void schedulePing() {
        timer = vertx.setTimer(PING_INTERVAL_MS, ping -> {
            timer = vertx.setTimer(PING_TIMEOUT_MS, silence -> shut());
            enqueue(PING);
        });
    }

    private void enqueue(String packet) {
        if (!closed && backlog.tryAdd(packet.length())) {
            queue.add(packet);
            flush();
        } else {
            shut();
        }
    }

    private void flush() {
        if (socket != null) {
            for (String packet : queue) {
                socket.writeTextMessage(packet).onComplete(written -> backlog.remove(packet.length()));
            }
            queue.clear();
        } else if (poll != null && !queue.isEmpty()) {
            answerPoll(String.join(SEPARATOR, queue));
            dropQueue();
        } else if (probing != null) {
            // The client upgrades only once its open poll has returned.
            answerPoll(NOOP);
        }
    }

    private void shut() {
        if (closed) {
            return;
        }
        closed = true;
        vertx.cancelTimer(timer);
        dropQueue();
        answerPoll(CLOSE);
        Stream.of(socket, probing).filter(Objects::nonNull).forEach(ServerWebSocket::close);
        // The close frame queues behind any unread output, so abort the connection if it does not close in time.
        vertx.setTimer(CLOSE_WITHIN_MS, late -> abort.run());
        onClose.run();
    }

    private void dropQueue() {
        queue.forEach(packet -> backlog.remove(packet.length()));
        queue.clear();
    }

    private void answerPoll(String payload) {
        if (poll != null) {
            answer(poll, payload);
            poll = null;
        }
    }

    private static void answer(HttpServerResponse response, String payload) {
        if (!response.closed()) {
            response.putHeader("Content-Type", "text/plain; charset=UTF-8")
                    .putHeader("Cache-Control", "no-store")
                    .end(payload);
        }
    }
}
