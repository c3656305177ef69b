package dev.gatehouse.gateway.live;

import io.quarkus.vertx.http.runtime.filters.QuarkusRequestWrapper;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import java.lang.reflect.Method;

/** Connection handling that Vert.x and Quarkus have no public API for. */
public final class Connections {
    private Connections() {}

    /** Drops the connection and its queued output. A normal close would wait for a client that has stopped reading. */
    public static void abort(HttpServerRequest request) {
        if (request.version() != HttpVersion.HTTP_2 && request.connection() instanceof ConnectionBase connection) {
            var unused = connection.channelHandlerContext().close();
        } else {
            request.response().reset();
        }
    }

    /**
     * Tells Quarkus that a request upgraded to a WebSocket is finished. Otherwise shutdown would wait for its response,
     * which never ends. Quarkus has no public API for this, so reflection is used.
     */
    public static void upgraded(HttpServerRequest request) {
        try {
            Method done = QuarkusRequestWrapper.class.getDeclaredMethod("done");
            done.setAccessible(true);
            done.invoke(QuarkusRequestWrapper.get(request));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of Quarkus counts its requests differently", e);
        }
    }
}
