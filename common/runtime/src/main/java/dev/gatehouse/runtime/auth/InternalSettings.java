package dev.gatehouse.runtime.auth;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** GATEHOUSE_INTERNAL_*. */
@ConfigMapping(prefix = "gatehouse.internal")
public interface InternalSettings {
    /** The credential that the services share. */
    String secret();

    /** Accepted too, but never sent, so that the secret can be changed one replica at a time. */
    Optional<String> otherSecret();
}
