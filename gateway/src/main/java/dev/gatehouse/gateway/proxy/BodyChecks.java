package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.gateway.fields.FieldCheck;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import org.jspecify.annotations.Nullable;

/** Checks the fields of buffered bodies. A large body would hold up the event loop, so it goes to another thread. */
final class BodyChecks {
    /* The queue needs no bound of its own, because each body in it holds part of a BodyBudget. */
    private final WorkerExecutor threads;

    BodyChecks(Vertx vertx) {
        threads = vertx.createSharedWorkerExecutor("large-bodies", 2);
    }

    Future<Buffer> check(FieldCheck fields, Buffer body, @Nullable String contentType) {
        if (fields.ignoresAll() || body.length() == 0) {
            return Future.succeededFuture(body);
        }
        if (body.length() <= Limits.SMALL_JSON_BYTES) {
            return Future.succeededFuture(body).map(small -> checked(fields, small, contentType));
        }
        return threads.executeBlocking(() -> checked(fields, body, contentType), false);
    }

    private static Buffer checked(FieldCheck fields, Buffer body, @Nullable String contentType) {
        fields.checkBody(body, contentType);
        return body;
    }
}
