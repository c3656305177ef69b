package dev.gatehouse.runtime.operation;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** GATEHOUSE_CONNECTION_*. */
@ConfigMapping(prefix = "gatehouse.connection")
public interface ConnectionSettings {
    /** An HTTP/1.1 connection is closed after its first answer beyond this age, less up to half at random. 0 keeps it open. */
    @WithDefault("20")
    int maxAgeSeconds();
}
