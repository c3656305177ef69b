package dev.gatehouse.runtime.operation;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The {@code GATEHOUSE_LOG_*} settings. */
@ConfigMapping(prefix = "gatehouse.log")
public interface LogSettings {
    @WithDefault("false")
    boolean json();

    /** Whether to log one line for each request. */
    @WithDefault("false")
    boolean requests();
}
