package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.gateway.fields.FieldCheck;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** Checks the fields of buffered bodies. Any but a tiny body would hold up the event loop, so it goes to another thread. */
final class BodyChecks {
    private static final int TINY_BYTES = 4 * 1024;

    /* Small bodies do not wait behind large ones. Each waiting body holds part of a BodyBudget, which bounds the queues. */
    private final WorkerExecutor forSmall;
    private final WorkerExecutor forLarge;

    BodyChecks(Vertx vertx) {
        forSmall = vertx.createSharedWorkerExecutor("small-bodies", 2);
        forLarge = vertx.createSharedWorkerExecutor("large-bodies", 2);
    }

    Future<Buffer> check(FieldCheck fields, Buffer body, @Nullable String contentType) {
        if (fields.ignoresAll() || body.length() == 0) {
            return Future.succeededFuture(body);
        }
        if (body.length() <= TINY_BYTES) {
            return Future.succeededFuture(body).map(tiny -> checked(fields, tiny, contentType));
        }
        WorkerExecutor threads = body.length() <= Limits.SMALL_JSON_BYTES ? forSmall : forLarge;
        return threads.executeBlocking(() -> checked(fields, body, contentType), false);
    }

    private static Buffer checked(FieldCheck fields, Buffer body, @Nullable String contentType) {
        fields.checkBody(body, contentType);
        return body;
    }
}
