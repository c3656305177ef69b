package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.concurrent.Shares;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;

/** Limits the memory held by responses that clients have not read yet, by refusing those clients' next requests. */
final class ResponseBacklog {
    private static final long FOR_ONE_USER = 8 * 1024 * 1024;
    // Once all unread responses together exceed this total, the much smaller limit below applies to each user.
    private static final long TOTAL_LIMIT = 32 * 1024 * 1024;
    private static final long FOR_ONE_USER_WHEN_TIGHT = 64 * 1024;

    private final Shares<Sender> bytes = new Shares<>(Shares.ALL);

    void requireRoom(Sender sender) {
        if (bytes.heldBy(sender) > sender.share(bytes.held() > TOTAL_LIMIT ? FOR_ONE_USER_WHEN_TIGHT : FOR_ONE_USER)) {
            throw Reason.TOO_MANY_CONNECTIONS.because(
                    "Too many of your answers are unread. Read them, or close their connections.");
        }
    }

    /**
     * Sends a response, and counts it against the sender until it is written to the socket or the connection closes.
     */
    Future<Void> send(Sender sender, HttpServerResponse response, Buffer answer) {
        // Many concurrent requests can pass requireRoom before any is answered, so a higher limit is enforced here too.
        if (bytes.heldBy(sender)
                > sender.share(bytes.held() > 2 * TOTAL_LIMIT ? FOR_ONE_USER_WHEN_TIGHT : 2 * FOR_ONE_USER)) {
            response.reset();
            return Future.succeededFuture();
        }
        Future<Void> written = response.end(answer);
        bytes.tryTake(sender, answer.length(), Shares.ALL);
        return written.onComplete(done -> bytes.release(sender, answer.length()));
    }
}
