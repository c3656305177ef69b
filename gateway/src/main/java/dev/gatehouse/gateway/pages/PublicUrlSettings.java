package dev.gatehouse.gateway.pages;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.util.Optional;

/** The {@code GATEHOUSE_PUBLIC_URL} setting. */
@ConfigMapping(prefix = "gatehouse")
public interface PublicUrlSettings {
    /** The base URL at which clients reach the gateway. If it is not set, each request's Host header is used. */
    Optional<URI> publicUrl();
}
