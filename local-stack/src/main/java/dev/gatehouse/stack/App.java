package dev.gatehouse.stack;

import java.util.List;
import java.util.Locale;

/** The four packaged modules. */
enum App {
    WORKSPACE("workspace-service"),
    MODERATION("moderation-service"),
    INVITE("invite-service"),
    GATEWAY("gateway");

    static final List<App> SERVICES = List.of(WORKSPACE, MODERATION, INVITE);

    private final String module;

    App(String module) {
        this.module = module;
    }

    String module() {
        return module;
    }

    String database() {
        return name().toLowerCase(Locale.ROOT);
    }

    String urlSetting() {
        return "gatehouse." + module + "-url";
    }
}
