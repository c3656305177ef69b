package dev.gatehouse.gateway.live;

import io.quarkus.vertx.http.runtime.filters.QuarkusRequestWrapper;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import java.lang.reflect.Method;

public final class Connections {
    private Connections() {}

    /** Drops the connection with all that is queued on it. An ordinary close would wait for a reader who is not reading. */
    public static void abort(HttpServerRequest request) {
        if (request.version() != HttpVersion.HTTP_2 && request.connection() instanceof ConnectionBase connection) {
            var unused = connection.channelHandlerContext().close();
        } else {
            request.response().reset();
        }
    }

    /**
     * Quarkus waits at shutdown for each request's answer to end, which that of a WebSocket never does. It has no public way
     * to say that a request is over.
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
