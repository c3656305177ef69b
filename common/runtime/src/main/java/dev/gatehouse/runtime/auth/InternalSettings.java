package dev.gatehouse.runtime.auth;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The {@code GATEHOUSE_INTERNAL_*} settings, which authenticate calls to {@code /internal}. */
@ConfigMapping(prefix = "gatehouse.internal")
public interface InternalSettings {
    /** The credential that the services share. */
    String secret();

    /** A second secret that is accepted but never sent, so that the secret can be rotated one replica at a time. */
    Optional<String> otherSecret();
}
