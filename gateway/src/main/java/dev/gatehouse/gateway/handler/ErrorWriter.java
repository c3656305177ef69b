package dev.gatehouse.gateway.handler;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.runtime.json.Json;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Writes the gateway's own refusals, in the same format as the services' errors. */
@Singleton
class ErrorWriter {
    private static final Logger LOG = Logger.getLogger(ErrorWriter.class);
    private static final long DRAIN_LIMIT_MS = 10_000;

    private final Json json;
    private final Vertx vertx;

    ErrorWriter(Json json, Vertx vertx) {
        this.json = json;
        this.vertx = vertx;
    }

    void write(HttpServerRequest request, Throwable failure) {
        HttpServerResponse response = request.response();
        if (response.closed() || response.ended()) {
            return;
        }
        if (response.headWritten()) {
            // The status has been sent, so a reset is the only way left to tell the client that the body is incomplete.
            response.reset();
            return;
        }
        ApiException error = failure instanceof ApiException refusal ? refusal : bug(failure);
        if (error.isOutage()) {
            LOG.warnf(
                    "%s (%s)",
                    error.getMessage(), Causes.root(failure).getClass().getSimpleName());
        }
        error.headers().forEach(response::putHeader);
        response.setStatusCode(error.reason().status())
                .putHeader("Content-Type", "application/json; charset=UTF-8")
                .end(json.write(
                        Dialect.of(requireNonNullElse(request.path(), "")).errorBody(error)));
    }

    /**
     * Reads and discards the rest of the request body, for a limited time. Many clients do not read the response until
     * they have sent their whole body.
     */
    void drain(HttpServerRequest request) {
        if (!request.isEnded()
                && !request.response().closed()
                && request.response().getStatusCode() != 101) {
            long timer = vertx.setTimer(DRAIN_LIMIT_MS, id -> giveUp(request));
            request.handler(chunk -> {})
                    .endHandler(end -> vertx.cancelTimer(timer))
                    .exceptionHandler(cancelled -> vertx.cancelTimer(timer))
                    .resume();
        }
    }

    /** With HTTP/2, resets only the stream. Behind a proxy, the connection carries other users' requests too. */
    private static void giveUp(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset();
        } else {
            request.connection().close();
        }
    }

    private static ApiException bug(Throwable failure) {
        LOG.error("A request failed", failure);
        return ApiException.bug();
    }
}
