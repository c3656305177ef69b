package dev.gatehouse.gateway.proxy;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.JoinLinks;
import dev.gatehouse.gateway.routing.Route;
import dev.gatehouse.runtime.operation.Requests;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Forwards one request to a service. A JSON body is buffered whole first, so that a slow client holds no service
 * thread. An upload is streamed.
 */
final class Exchange {
    // A service that has not begun to answer by this deadline counts as down, and the client gets a 503.
    static final Duration DEADLINE = Duration.ofMillis(4500);
    // Once a service has the whole of an upload, it has this long to queue for its decoder or reader, and to answer.
    static final Duration UPLOAD_DEADLINE = Duration.ofSeconds(90);
    /* A body must arrive within this time, because a stalled body holds part of the memory budget. */
    private static final Duration BODY_DEADLINE = Duration.ofSeconds(60);
    private static final Duration STALLED_AFTER = Duration.ofSeconds(1);
    private static final int MULTIPART_OVERHEAD_BYTES = 64 * 1024;
    // Only these request headers are forwarded, so that a client cannot forge the gateway's own headers and no
    // hop-by-hop header leaks.
    private static final List<String> REQUEST_HEADERS = List.of(
            "Authorization",
            "Content-Type",
            "Idempotency-Key",
            "If-None-Match",
            "IM-CLIENT-KEY",
            JoinLinks.HEADER,
            Requests.ID_HEADER);

    private final Vertx vertx;
    private final HttpServerRequest request;
    private final Route route;
    private final Promise<HttpClientResponse> answer = Promise.promise();
    private long bodyBytes;
    private long bodyTimer;
    private boolean bodyRead;
    private final BodyBudget budget;
    private final Uploads uploads;
    private final Sender sender;
    private final BodyChecks checks;

    Exchange(
            Vertx vertx,
            HttpServerRequest request,
            Route route,
            BodyBudget budget,
            Uploads uploads,
            Sender sender,
            BodyChecks checks) {
        this.checks = checks;
        this.sender = sender;
        this.budget = budget;
        this.uploads = uploads;
        this.vertx = vertx;
        this.request = request;
        this.route = route;
    }

    /** Sends the request. The future completes when the response's headers arrive. */
    Future<HttpClientResponse> run(Supplier<Future<HttpClientRequest>> connect) {
        long declared = Long.parseLong(requireNonNullElse(request.getHeader("Content-Length"), "0"));
        if (declared > bodyLimit()) {
            throw tooLarge();
        }
        Upload upload = route.upload() ? admitUpload() : null;
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
        if (upload != null) {
            open(connect, Upload.LONGEST.plus(UPLOAD_DEADLINE), upstream -> streamBody(upstream, upload));
        } else if (sender.kind() == Sender.Kind.ADDRESS) {
            // Routes that need no token take no body, so discard it.
            readBody(chunk -> {}, () -> open(connect, DEADLINE, HttpClientRequest::end));
        } else {
            holdBody(
                    declared,
                    body -> checks.check(route.fields(), body, request.getHeader("Content-Type"))
                            .onFailure(answer::tryFail)
                            .onSuccess(checked -> open(connect, DEADLINE, upstream -> upstream.end(checked))));
        }
        return answer.future();
    }

    /**
     * Returns false if the service answered an upload before its end. The service will not read the rest, so that
     * connection cannot be reused.
     */
    boolean sentWholeBody() {
        return bodyRead;
    }

    private void holdBody(long declared, Consumer<Buffer> onWhole) {
        Buffer body = Buffer.buffer();
        BodyBudget.Hold hold = budget.new Hold(sender, declared);
        bodyTimer = vertx.setTimer(STALLED_AFTER.toMillis(), id -> stalled(hold));
        answer.future().onComplete(result -> {
            vertx.cancelTimer(bodyTimer);
            hold.release();
        });
        readBody(
                chunk -> {
                    if (hold.tryGrow(chunk.length())) {
                        body.appendBuffer(chunk);
                    } else {
                        answer.tryFail(ApiException.overloaded(service()));
                    }
                },
                () -> {
                    vertx.cancelTimer(bodyTimer);
                    onWhole.accept(body);
                });
    }

    private void stalled(BodyBudget.Hold hold) {
        bodyTimer = vertx.setTimer(
                BODY_DEADLINE.minus(STALLED_AFTER).toMillis(),
                id -> answer.tryFail(Reason.INVALID_REQUEST.because(
                        "The request body took over " + BODY_DEADLINE.toSeconds() + " seconds to arrive.")));
        if (!hold.tryStall()) {
            answer.tryFail(ApiException.overloaded(service()));
        }
    }

    private void open(
            Supplier<Future<HttpClientRequest>> connect, Duration deadline, Consumer<HttpClientRequest> send) {
        long timer = vertx.setTimer(deadline.toMillis(), id -> serviceFailed(new TimeoutException()));
        answer.future().onComplete(result -> vertx.cancelTimer(timer));
        connect.get().onFailure(this::gotNoConnection).onSuccess(upstream -> {
            upstream.exceptionHandler(this::serviceFailed);
            upstream.response().onFailure(this::serviceFailed).onSuccess(this::answered);
            answer.future().onFailure(failure -> upstream.reset());
            if (!answer.future().failed()) {
                REQUEST_HEADERS.stream()
                        .filter(request.headers()::contains)
                        .forEach(name -> upstream.putHeader(name, request.getHeader(name)));
                send.accept(upstream);
            }
        });
    }

    private void answered(HttpClientResponse response) {
        // A 503 without a body comes from a service that is shutting down.
        if (response.statusCode() == 503 && response.getHeader("Content-Type") == null) {
            serviceFailed(new IllegalStateException("The service is stopping"));
        } else {
            answer.tryComplete(response);
        }
    }

    private Upload admitUpload() {
        Upload upload = uploads.admit(sender);
        long timer = vertx.setPeriodic(1000, id -> upload.tick());
        answer.future().onComplete(result -> {
            vertx.cancelTimer(timer);
            uploads.finish(upload);
        });
        return upload;
    }

    private void streamBody(HttpClientRequest upstream, Upload upload) {
        // Another request may displace this upload, from another event loop.
        Context own = vertx.getOrCreateContext();
        Consumer<ApiException> refuse = why -> own.runOnContext(now -> answer.tryFail(why));
        upload.awaitClient(refuse);
        upstream.setChunked(true).drainHandler(drained -> {
            if (!bodyRead) {
                upload.awaitClient(refuse);
            }
            request.resume();
        });
        Consumer<Buffer> formCheck = route.body() == Route.Body.FILE
                ? chunk -> {}
                : route.fields().formCheck(request.getHeader("Content-Type"));
        readBody(
                chunk -> {
                    formCheck.accept(chunk);
                    upload.received(chunk.length());
                    upstream.write(chunk);
                    if (upstream.writeQueueFull()) {
                        upload.awaitService();
                        request.pause();
                    }
                },
                () -> {
                    upload.awaitService();
                    upstream.end();
                });
    }

    private void readBody(Consumer<Buffer> onChunk, Runnable onEnd) {
        request.exceptionHandler(
                failure -> answer.tryFail(Reason.INVALID_REQUEST.because("The request body was cut off.")));
        request.handler(chunk -> {
            bodyBytes += chunk.length();
            if (bodyBytes > bodyLimit()) {
                answer.tryFail(tooLarge());
            } else if (!answer.future().failed()) {
                try {
                    onChunk.accept(chunk);
                } catch (ApiException refusal) {
                    answer.tryFail(refusal);
                }
            }
        });
        request.endHandler(end -> {
            bodyRead = true;
            if (!answer.future().failed()) {
                onEnd.run();
            }
        });
        request.resume();
    }

    private void gotNoConnection(Throwable failure) {
        if (failure instanceof ConnectionPoolTooBusyException
                || (failure instanceof TimeoutException && !route.upload())) {
            answer.tryFail(ApiException.overloaded(service()));
        } else {
            serviceFailed(failure);
        }
    }

    private void serviceFailed(Throwable failure) {
        answer.tryFail(ApiException.unavailable(service(), failure));
    }

    private String service() {
        return route.service().module();
    }

    private long bodyLimit() {
        return switch (route.body()) {
            case JSON -> Limits.JSON_BYTES;
            case IMAGE_FORM -> Limits.ICON_BYTES + MULTIPART_OVERHEAD_BYTES;
            case FILE -> Limits.IMPORT_BYTES;
        };
    }

    private ApiException tooLarge() {
        return switch (route.body()) {
            case JSON -> ApiException.jsonTooLarge();
            case IMAGE_FORM -> ApiException.iconTooLarge();
            case FILE -> ApiException.fileTooLarge();
        };
    }
}
