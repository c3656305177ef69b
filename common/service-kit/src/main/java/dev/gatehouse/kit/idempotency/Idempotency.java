package dev.gatehouse.kit.idempotency;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.json.Json;
import io.quarkus.arc.Unremovable;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.Dependent;
import org.jspecify.annotations.Nullable;

/** Reads a request's {@code Idempotency-Key}. A resource method gets it as {@code @Context Idempotency}. */
@Dependent
@Unremovable
public class Idempotency {
    private final Caller caller;
    private final HttpServerRequest request;
    private final Json json;

    Idempotency(Caller caller, RoutingContext exchange, Json json) {
        this.caller = caller;
        this.request = exchange.request();
        this.json = json;
    }

    /** Returns the key of the request that has this body, or null if it has none. */
    public @Nullable IdempotencyKey keyFor(@Nullable RequestBody body) {
        String header = request.getHeader(IdempotencyKey.HEADER);
        if (header == null) {
            return null;
        }
        // Only the key could hold a NUL, and it comes last, so two different requests never give the same text.
        String scope = String.join(
                "\0", caller.id().value(), request.method().name(), request.path(), IdempotencyKey.unquote(header));
        return new IdempotencyKey(Sha256.hex(scope), caller.actor(), Sha256.hex(body == null ? "" : json.write(body)));
    }
}
