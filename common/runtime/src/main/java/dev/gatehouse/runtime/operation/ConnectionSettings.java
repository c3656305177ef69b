package dev.gatehouse.runtime.operation;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The {@code GATEHOUSE_CONNECTION_*} settings. */
@ConfigMapping(prefix = "gatehouse.connection")
public interface ConnectionSettings {
    /**
     * The maximum age of an HTTP/1.1 connection. Each connection gets a random limit between half of this and all of
     * it, and is closed after its first response past that limit. 0 means no limit.
     */
    @WithDefault("20")
    int maxAgeSeconds();
}
