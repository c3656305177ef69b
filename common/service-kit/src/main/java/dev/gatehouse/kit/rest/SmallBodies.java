package dev.gatehouse.kit.rest;

import dev.gatehouse.runtime.operation.Requests;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Reads a small JSON body on the event loop. A worker thread would have to sleep and be woken to get it. */
@Singleton
public class SmallBodies {
    public static final int ROUTE_ORDER = Requests.ROUTE_ORDER + 1;

    /* Four digits of Content-Length mean less than 10 kB. */
    private static final int MAX_LENGTH_DIGITS = 4;

    private final BodyHandler reader = BodyHandler.create(false);

    void install(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::readIfSmall);
    }

    private void readIfSmall(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String length = request.getHeader("Content-Length");
        String type = request.getHeader("Content-Type");
        if (length != null
                && !length.equals("0")
                && length.length() <= MAX_LENGTH_DIGITS
                && type != null
                && type.startsWith("application/json")) {
            request.resume();
            reader.handle(exchange);
        } else {
            exchange.next();
        }
    }
}
