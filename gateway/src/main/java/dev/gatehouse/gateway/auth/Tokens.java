package dev.gatehouse.gateway.auth;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.gateway.limit.RateLimits;
import dev.gatehouse.runtime.auth.TokenVerifier;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Verifies tokens without blocking the event loop. */
@Singleton
public class Tokens {
    private static final Duration LIMIT = Duration.ofSeconds(4);

    private final TokenVerifier verifier;
    private final Credentials credentials;
    private final RateLimits limits;
    private final Vertx vertx;

    Tokens(TokenVerifier verifier, Credentials credentials, RateLimits limits, Vertx vertx) {
        this.credentials = credentials;
        this.limits = limits;
        this.verifier = verifier;
        this.vertx = vertx;
    }

    /**
     * Verifies the request's token and applies the rate limit: the user's, or the address's if the token is missing or
     * invalid. Also copies the token into the Authorization header, where the services expect it.
     */
    public Future<Caller> authenticate(HttpServerRequest request, Dialect dialect) {
        return Future.succeededFuture(request)
                .compose(arrived -> {
                    String token = credentials.token(request, dialect);
                    request.headers().set("Authorization", "Bearer " + token);
                    return verify(token);
                })
                .transform(verified -> {
                    if (verified.failed()) {
                        limits.countAnonymous(request);
                        return Future.failedFuture(verified.cause());
                    }
                    limits.count(verified.result());
                    return Future.succeededFuture(verified.result());
                });
    }

    public Future<Caller> verify(String token) {
        return verifier.cached(token)
                .map(Future::succeededFuture)
                .orElseGet(() -> vertx.executeBlocking(() -> verifier.verify(token), false)
                        .timeout(LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                        .recover(failure -> Future.failedFuture(
                                failure instanceof TimeoutException
                                        ? ApiException.unavailable("The identity provider", failure)
                                        : failure)));
    }
}
