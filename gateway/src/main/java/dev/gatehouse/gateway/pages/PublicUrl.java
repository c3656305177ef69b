package dev.gatehouse.gateway.pages;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The base URL at which clients reach the gateway. */
@Singleton
public class PublicUrl {
    private final Optional<String> configured;

    PublicUrl(PublicUrlSettings settings) {
        configured = settings.publicUrl().map(url -> url.toString().replaceFirst("/$", ""));
    }

    /** Returns the base URL, without a trailing slash. */
    public String of(HttpServerRequest request) {
        return configured.orElseGet(() -> request.scheme() + "://" + request.authority());
    }
}
