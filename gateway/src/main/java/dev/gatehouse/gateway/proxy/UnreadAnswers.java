package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.concurrent.Shares;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;

/** Bounds the memory of the answers that their clients have not read yet, by refusing those clients' next requests. */
final class UnreadAnswers {
    private static final long FOR_ONE_USER = 8 * 1024 * 1024;
    // Once all together are over their share of memory, each keeps only a little.
    private static final long ALL_TOGETHER = 32 * 1024 * 1024;
    private static final long FOR_ONE_USER_WHEN_TIGHT = 64 * 1024;

    private final Shares<Sender> bytes = new Shares<>(Shares.ALL);

    void requireRoom(Sender sender) {
        if (bytes.heldBy(sender) > sender.share(bytes.held() > ALL_TOGETHER ? FOR_ONE_USER_WHEN_TIGHT : FOR_ONE_USER)) {
            throw Reason.TOO_MANY_CONNECTIONS.because(
                    "Too many of your answers are unread. Read them, or close their connections.");
        }
    }

    /** The answer counts until it has been written to the socket, or its connection is gone. */
    Future<Void> send(Sender sender, HttpServerResponse response, Buffer answer) {
        // Requests that were let in together can all be answered after their sender has stopped reading.
        if (bytes.heldBy(sender)
                > sender.share(bytes.held() > 2 * ALL_TOGETHER ? FOR_ONE_USER_WHEN_TIGHT : 2 * FOR_ONE_USER)) {
            response.reset();
            return Future.succeededFuture();
        }
        Future<Void> written = response.end(answer);
        bytes.tryTake(sender, answer.length(), Shares.ALL);
        return written.onComplete(done -> bytes.release(sender, answer.length()));
    }
}
