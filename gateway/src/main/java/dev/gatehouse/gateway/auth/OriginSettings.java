package dev.gatehouse.gateway.auth;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;
import java.util.Set;

/** The {@code GATEHOUSE_ALLOWED_ORIGINS} setting. */
@ConfigMapping(prefix = "gatehouse")
public interface OriginSettings {
    /** The web origins, besides the gateway's own, whose pages may use the session cookie. */
    Optional<Set<String>> allowedOrigins();
}
