package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.gateway.routing.Route;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;

/**
 * Relays a service's response to the client. The response is normally buffered whole, so that a slow client does not
 * hold a connection to the service. Only a long response of a streamed route is piped, and it counts as a download.
 */
final class Answer {
    private static final int DOWNLOAD_BYTES = 256 * 1024;
    // Only these response headers are relayed, so that no hop-by-hop header leaks.
    private static final List<String> HEADERS = List.of(
            "Content-Type",
            "Content-Length",
            "Content-Disposition",
            "Cache-Control",
            "ETag",
            "Retry-After",
            "WWW-Authenticate");

    private final HttpClientResponse upstream;
    private final HttpServerResponse response;
    private final Sender sender;
    private final Buffer body = Buffer.buffer();

    Answer(HttpClientResponse upstream, HttpServerResponse response, Sender sender) {
        this.upstream = upstream;
        this.response = response;
        this.sender = sender;
    }

    Future<Void> relay(Route route, Transfers downloads, ResponseBacklog unread) {
        Promise<Boolean> whole = Promise.promise();
        upstream.exceptionHandler(failure ->
                        whole.tryFail(ApiException.unavailable(route.service().module(), failure)))
                .endHandler(end -> whole.tryComplete(true))
                .handler(chunk -> {
                    body.appendBuffer(chunk);
                    if (route.streamed() && body.length() > DOWNLOAD_BYTES) {
                        upstream.pause();
                        whole.tryComplete(false);
                    }
                });
        return whole.future().compose(isWhole -> {
            if (isWhole) {
                return response.closed()
                        ? Future.<Void>succeededFuture()
                        : unread.send(sender, head(), body).otherwiseEmpty();
            }
            return Future.succeededFuture(sender)
                    .map(downloads::claim)
                    .compose(release -> Future.succeededFuture()
                            .compose(claimed -> download())
                            .onComplete(done -> release.run()))
                    .onFailure(failure -> upstream.request().reset());
        });
    }

    private Future<Void> download() {
        if (response.closed()) {
            return Future.failedFuture("The client has gone");
        }
        if (!head().headers().contains("Content-Length")) {
            response.setChunked(true);
        }
        response.closeHandler(closed -> upstream.request().reset()).write(body);
        return upstream.pipe().endOnFailure(false).to(response).onFailure(failure -> response.reset());
    }

    private HttpServerResponse head() {
        response.setStatusCode(upstream.statusCode()).putHeader("Cache-Control", "no-store");
        HEADERS.stream()
                .filter(upstream.headers()::contains)
                .forEach(name -> response.putHeader(name, upstream.getHeader(name)));
        return response;
    }
}
