package dev.gatehouse.gateway.pages;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.util.Optional;

/** GATEHOUSE_PUBLIC_URL. */
@ConfigMapping(prefix = "gatehouse")
public interface PublicUrlSettings {
    /** Where clients reach the gateway. Without it, each request's own Host is taken. */
    Optional<URI> publicUrl();
}
