package dev.gatehouse.runtime.operation;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** GATEHOUSE_LOG_*. */
@ConfigMapping(prefix = "gatehouse.log")
public interface LogSettings {
    @WithDefault("false")
    boolean json();

    /** Whether each request gets a line. */
    @WithDefault("false")
    boolean requests();
}
