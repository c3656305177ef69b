package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.auth.InternalSettings;
import dev.gatehouse.runtime.auth.TokenVerifier;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Authenticates every request. A new route therefore needs a user's token unless it is marked otherwise. */
@ApplicationScoped // Created lazily, because Quarkus creates filters before the settings exist.
class Authentication {
    private final TokenVerifier tokens;
    private final InternalSettings internal;
    private final ProfileRecorder profileRecorder;
    private final CurrentCaller current;
    private final CallerRegistry registry;

    Authentication(
            TokenVerifier tokens,
            InternalSettings internal,
            ProfileRecorder profileRecorder,
            CurrentCaller current,
            CallerRegistry registry) {
        this.registry = registry;
        this.tokens = tokens;
        this.internal = internal;
        this.profileRecorder = profileRecorder;
        this.current = current;
    }

    @ServerRequestFilter
    void authenticate(ResourceInfo route, HttpHeaders headers, HttpServerResponse response, UriInfo uri) {
        // The client may have disconnected while the request was queued or the process was frozen. Do not apply a
        // change that the client has given up on.
        if (response.closed()) {
            throw Reason.UNAVAILABLE.because("The sender gave up before the request was started.");
        }
        if (route.getResourceMethod().isAnnotationPresent(Anonymous.class)) {
            return;
        }
        String token = TokenVerifier.bearerToken(headers.getHeaderString(HttpHeaders.AUTHORIZATION));
        if (route.getResourceClass().isAnnotationPresent(Internal.class)) {
            authenticateModule(token, route.getResourceClass() == AboutResource.class);
            return;
        }
        Caller caller = tokens.verify(token);
        if (!tokens.isForWarmUp(caller)) {
            profileRecorder.record(caller);
        }
        // Every other route checks a right, and learns of an erasure in the same query.
        if ((uri.getPath() + "/").startsWith("/me/")) {
            registry.requireNotErased(caller.actor());
        }
        current.set(caller);
    }

    /** The secret alone lets a module of any format ask for this service's format, and nothing else. */
    private void authenticateModule(String token, boolean anyFormat) {
        if (secrets().anyMatch(secret -> Secrets.match(Format.credential(secret), token))) {
            return;
        }
        if (secrets().noneMatch(secret -> Secrets.match(secret, Format.secretIn(token)))) {
            throw Reason.INVALID_TOKEN.because("This route takes only the services' own credential.");
        }
        if (!anyFormat) {
            throw Reason.UNAVAILABLE.because("An upgrade is in progress, and the caller has another format.");
        }
    }

    private Stream<String> secrets() {
        return Stream.concat(Stream.of(internal.secret()), internal.otherSecret().stream());
    }
}
