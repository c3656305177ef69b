package dev.gatehouse.gateway.socket;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.gateway.auth.Credentials;
import dev.gatehouse.gateway.limit.RateLimits;
import dev.gatehouse.gateway.live.Connections;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Serves {@code /socket.io/}: opens Engine.IO sessions, and dispatches each later request to its session. */
@Singleton
public class EngineIo {
    private static final long BODY_LIMIT_MS = 20_000;

    private final Map<String, EngineSession> sessions = new ConcurrentHashMap<>();
    private final Credentials credentials;
    private final RateLimits limits;
    private final Portal portal;
    private final Vertx vertx;

    EngineIo(Credentials credentials, RateLimits limits, Portal portal, Vertx vertx) {
        this.credentials = credentials;
        this.limits = limits;
        this.portal = portal;
        this.vertx = vertx;
    }

    public Future<Void> serve(HttpServerRequest request) {
        String transport = request.getParam("transport", "");
        boolean webSocket = transport.equals("websocket") && "websocket".equalsIgnoreCase(request.getHeader("Upgrade"));
        if (!request.getParam("EIO", "").equals("4") || !(webSocket || transport.equals("polling"))) {
            throw Reason.INVALID_REQUEST.because("Use socket.io-client 4, by polling or WebSocket.");
        }
        String id = request.getParam("sid");
        boolean get = request.method().equals(HttpMethod.GET);
        EngineSession session = id == null && get ? open(request, webSocket) : find(id);
        if (webSocket) {
            return request.toWebSocket()
                    .onSuccess(socket -> {
                        session.attach(socket, id == null, () -> Connections.abort(request));
                        Connections.upgraded(request);
                    })
                    .mapEmpty();
        }
        if (get) {
            return onOwnContext(session.poll(request.response()));
        }
        if (!session.beginPost()) {
            session.close();
            throw Reason.INVALID_REQUEST.because("A session takes one POST at a time.");
        }
        return body(request)
                .andThen(read -> session.endPost())
                .compose(payload -> onOwnContext(session.receiveAll(payload)))
                .compose(received -> request.response()
                        .putHeader("Content-Type", "text/plain")
                        .end("ok"));
    }

    void drain(@Observes ShutdownDelayInitiatedEvent event) {
        sessions.values().forEach(EngineSession::close);
    }

    private EngineSession open(HttpServerRequest request, boolean webSocket) {
        String address = limits.countAnonymous(request);
        Runnable releaseAnonymousSocket = limits.claimAnonymousSocket(address);
        String id = Secrets.next();
        EngineSession session = new EngineSession(id, vertx, webSocket);
        PortalSocket socket = new PortalSocket(
                session, portal, credentials.ownOriginSession(request).orElse(null), address, releaseAnonymousSocket);
        sessions.put(id, session);
        session.start(socket::receive, () -> {
            sessions.remove(id);
            socket.closed();
        });
        return session;
    }

    /** A session may live on another event loop than the request, whose answer must be written on its own. */
    private Future<Void> onOwnContext(Future<Void> step) {
        return Future.fromCompletionStage(step.toCompletionStage(), vertx.getOrCreateContext());
    }

    private EngineSession find(@Nullable String id) {
        EngineSession session = id == null ? null : sessions.get(id);
        if (session == null) {
            throw Reason.INVALID_REQUEST.because("sid names no session here. Polling needs sticky sessions.");
        }
        return session;
    }

    private Future<String> body(HttpServerRequest request) {
        Promise<String> whole = Promise.promise();
        long timer = vertx.setTimer(
                BODY_LIMIT_MS,
                id -> whole.tryFail(Reason.INVALID_REQUEST.because("The payload took too long to arrive.")));
        Buffer body = Buffer.buffer();
        request.handler(chunk -> {
                    if (body.length() + chunk.length() > EngineSession.MAX_PAYLOAD) {
                        whole.tryFail(Reason.TOO_LARGE.because(
                                "The payload is over " + EngineSession.MAX_PAYLOAD + " bytes."));
                    } else {
                        body.appendBuffer(chunk);
                    }
                })
                .endHandler(end -> whole.tryComplete(body.toString()))
                .exceptionHandler(lost -> whole.tryFail(Reason.INVALID_REQUEST.because("The request was cut off.")))
                .resume();
        return whole.future().onComplete(read -> vertx.cancelTimer(timer));
    }
}
