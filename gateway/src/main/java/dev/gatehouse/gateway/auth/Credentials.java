package dev.gatehouse.gateway.auth;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.runtime.auth.TokenVerifier;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Extracts the token from the header or cookie that the route's API uses. */
@Singleton
public class Credentials {
    private static final Pattern JSON = Pattern.compile("(?i)\\s*application/json\\s*(;.*)?");

    private final Set<String> allowedOrigins;

    Credentials(OriginSettings settings) {
        allowedOrigins = settings.allowedOrigins().orElse(Set.of());
    }

    String token(HttpServerRequest request, Dialect dialect) {
        String authorization = request.getHeader("Authorization");
        if (dialect == Dialect.ROOMS) {
            return roomToken(request.getHeader("IM-Authorization"));
        }
        return dialect == Dialect.PORTAL && authorization == null
                ? sessionToken(request)
                : TokenVerifier.bearerToken(authorization);
    }

    /** Returns the session cookie of a socket's handshake, unless the request comes from a foreign origin. */
    public Optional<String> ownOriginSession(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie("psession"))
                .filter(cookie -> !isForeign(request))
                .map(Cookie::getValue);
    }

    private static String roomToken(@Nullable String header) {
        if (header == null || header.isBlank()) {
            throw Reason.MISSING_TOKEN.because("Send the token in the header IM-Authorization.");
        }
        return header.replaceFirst("(?i)^Bearer ", "").strip();
    }

    // CSRF protection. Browsers also attach cookies to requests that other sites trigger, but such a request either has
    // a foreign Origin or is a form, and so is not JSON.
    private String sessionToken(HttpServerRequest request) {
        Cookie session = request.getCookie("psession");
        if (session == null) {
            throw Reason.MISSING_TOKEN.because("Send the token in the cookie psession.");
        }
        if (isForeign(request)) {
            throw Reason.MISSING_TOKEN.because("The cookie psession does not count from this Origin.");
        }
        if (!JSON.matcher(requireNonNullElse(request.getHeader("Content-Type"), ""))
                .matches()) {
            throw Reason.MISSING_TOKEN.because("The cookie psession counts only with Content-Type: application/json.");
        }
        return session.getValue();
    }

    /**
     * Whether the Origin is neither ours nor allowed. The scheme is ignored, since TLS usually ends before the gateway.
     */
    private boolean isForeign(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        return origin != null
                && !allowedOrigins.contains(origin)
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(Objects.toString(request.authority(), ""));
    }
}
