package dev.gatehouse.gateway.auth;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.gateway.routing.Route;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.Set;

/** Handles CORS for the allowed origins. Requests from other origins are still served, but without CORS headers. */
@Singleton
public class Cors {
    private final Set<String> allowed;

    Cors(OriginSettings settings) {
        allowed = settings.allowedOrigins().orElse(Set.of());
    }

    /** Adds the CORS headers. Returns true if the request was a preflight, which this method has then answered. */
    public boolean handle(HttpServerRequest request) {
        HttpServerResponse response = request.response().putHeader("Vary", "Origin");
        String origin = request.getHeader("Origin");
        boolean preflight = origin != null
                && request.method().equals(HttpMethod.OPTIONS)
                && request.headers().contains("Access-Control-Request-Method");
        if (origin == null || !allowed.contains(origin)) {
            if (preflight) {
                throw Reason.ORIGIN_NOT_ALLOWED.because("This Origin is not in GATEHOUSE_ALLOWED_ORIGINS.");
            }
            return false;
        }
        response.putHeader("Access-Control-Allow-Origin", origin)
                .putHeader("Access-Control-Allow-Credentials", "true")
                .putHeader("Access-Control-Expose-Headers", "Content-Disposition, ETag, Retry-After, X-Request-ID");
        if (preflight) {
            response.putHeader("Access-Control-Allow-Methods", String.join(", ", Route.METHODS))
                    .putHeader(
                            "Access-Control-Allow-Headers",
                            requireNonNullElse(request.getHeader("Access-Control-Request-Headers"), "Authorization"))
                    .putHeader("Access-Control-Max-Age", "7200")
                    .setStatusCode(204)
                    .end();
        }
        return preflight;
    }
}
