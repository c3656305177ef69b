package dev.gatehouse.gateway.pages;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Locale;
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
        return configured.orElseGet(() -> scheme(request) + "://" + request.authority());
    }

    /** The header counts from any sender, because a forged one only turns the sender's own links to https. */
    private static String scheme(HttpServerRequest request) {
        String forwarded = request.getHeader("X-Forwarded-Proto");
        return forwarded != null && forwarded.toLowerCase(Locale.ROOT).startsWith("https") ? "https" : request.scheme();
    }
}
