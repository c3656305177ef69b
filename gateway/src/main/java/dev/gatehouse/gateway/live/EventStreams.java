package dev.gatehouse.gateway.live;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ListenRequest;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.gateway.limit.LiveConnections;
import dev.gatehouse.gateway.proxy.ServiceCalls;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Opens {@code GET /workspaces/{wid}/events}. */
@Singleton
public class EventStreams {
    // A stream also accepts events dated this long before it opened. An event's time is taken before its commit, and
    // from another machine's clock.
    private static final Duration OVERLAP = Duration.ofSeconds(1);
    // The heartbeat interval is well below the idle time-outs of common proxies.
    private static final long HEARTBEAT_MS = 15_000;

    private final ServiceCalls services;
    private final Hub hub;
    private final LiveConnections connections;
    private final Vertx vertx;
    private final Clock clock;

    EventStreams(ServiceCalls services, Hub hub, LiveConnections connections, Vertx vertx, Clock clock) {
        this.clock = clock;
        this.services = services;
        this.hub = hub;
        this.connections = connections;
        this.vertx = vertx;
    }

    public Future<Void> open(HttpServerRequest request, Caller caller, String workspace) {
        ListenRequest listen =
                new ListenRequest(caller, new WorkspaceId(Ulids.parse(workspace).orElse("")), null);
        return services.internal("/internal/live/open", listen, Scope.class).map(scope -> {
            stream(request, caller, scope);
            return null;
        });
    }

    private void stream(HttpServerRequest request, Caller caller, Scope scope) {
        HttpServerResponse response = request.response();
        if (response.closed()) {
            return;
        }
        Runnable release = connections.claim(caller);
        response.putHeader("Content-Type", "text/event-stream")
                .putHeader("Cache-Control", "no-store")
                .putHeader("X-Accel-Buffering", "no");
        if (request.method().equals(HttpMethod.HEAD)) {
            release.run();
            response.end();
            return;
        }
        EventStream stream = new EventStream(
                caller,
                scope,
                clock.instant().minus(OVERLAP),
                response.setChunked(true),
                () -> Connections.abort(request));
        long heartbeat = vertx.setPeriodic(HEARTBEAT_MS, id -> stream.write(": heartbeat\n\n"));
        // Vert.x calls this handler both when the response ends and when the connection is lost.
        response.endHandler(ended -> {
            vertx.cancelTimer(heartbeat);
            hub.remove(stream);
            release.run();
        });
        stream.open(hub, request.headers().contains("Last-Event-ID"));
    }
}
