package dev.gatehouse.common.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.auth.TokenVerifier;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.Secrets;
import dev.gatehouse.common.internal.InternalSettings;
import dev.gatehouse.common.operation.Batcher;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Collections;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Runs before every route, so a new one is closed until it is marked otherwise. */
@ApplicationScoped // Filters are made before the settings exist, so this one must be made on first use.
class Authentication {
    private final TokenVerifier tokens;
    private final InternalSettings internal;
    private final Batcher<Boolean, Caller, Boolean> newcomers;
    private final CurrentCaller current;
    // Spares a write per request: a token's profile cannot change.
    private final Cache<Caller, Boolean> recorded = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    Authentication(TokenVerifier tokens, InternalSettings internal, CallerRegistry registry, CurrentCaller current) {
        this.tokens = tokens;
        this.internal = internal;
        this.newcomers = new Batcher<>((all, callers) -> {
            registry.record(callers);
            return Collections.nCopies(callers.size(), true);
        });
        this.current = current;
    }

    @ServerRequestFilter
    void authenticate(ResourceInfo route, HttpHeaders headers, HttpServerResponse response) {
        // After a freeze or in a long queue, the sender may have given up. Doing it now would only surprise them.
        if (response.closed()) {
            throw Reason.UNAVAILABLE.because("The request was given up before its turn came.");
        }
        if (route.getResourceMethod().isAnnotationPresent(Anonymous.class)) {
            return;
        }
        String token = TokenVerifier.bearerToken(headers.getHeaderString(HttpHeaders.AUTHORIZATION));
        if (route.getResourceClass().isAnnotationPresent(Internal.class)) {
            if (!Secrets.match(internal.secret(), token)
                    && internal.otherSecret()
                            .filter(other -> Secrets.match(other, token))
                            .isEmpty()) {
                throw Reason.INVALID_TOKEN.because("This route takes only the services' own credential.");
            }
            return;
        }
        Caller caller = tokens.verify(token);
        if (recorded.getIfPresent(caller) == null) {
            recorded.put(caller, newcomers.call(true, caller));
        }
        current.set(caller);
    }
}
