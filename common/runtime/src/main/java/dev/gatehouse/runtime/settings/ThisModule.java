package dev.gatehouse.runtime.settings;

import org.eclipse.microprofile.config.ConfigProvider;

/** Which module this process is, and what it was started for. */
public final class ThisModule {

    private static volatile boolean serving = true;

    private ThisModule() {}

    public static String name() {
        return ConfigProvider.getConfig().getValue("quarkus.application.name", String.class);
    }

    /** The version in the POM. */
    public static String version() {
        return ConfigProvider.getConfig().getValue("quarkus.application.version", String.class);
    }

    /** False while a one-off command runs. Such a command must neither publish events nor consume them. */
    public static boolean isServing() {
        return serving;
    }

    public static void runsOneCommand() {
        serving = false;
    }
}
