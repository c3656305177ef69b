package dev.gatehouse.runtime.boot;

import java.util.Map;
import java.util.UUID;

/**
 * The start that an image's build makes, so that the JVM can record the module's classes in an AOT cache. The module
 * starts with no database, broker or identity provider, warms up as far as it can, and exits.
 */
public final class Training {
    /* Nothing listens on this port, so each connection is refused at once. */
    private static final String NOWHERE = "127.0.0.1:1";

    private Training() {}

    public static boolean isOn() {
        return Boolean.getBoolean("gatehouse-training");
    }

    /** Returns a placeholder for each required setting, by property name. */
    static Map<String, String> settings() {
        String secret = UUID.randomUUID().toString();
        return Map.ofEntries(
                Map.entry("gatehouse.http.host", "127.0.0.1"),
                Map.entry("gatehouse.auth.issuer", "http://" + NOWHERE),
                Map.entry("gatehouse.auth.jwks-url", "http://" + NOWHERE),
                Map.entry("gatehouse.auth.audience", "training"),
                Map.entry("gatehouse.internal.secret", secret),
                Map.entry("gatehouse.kafka.bootstrap-servers", NOWHERE),
                Map.entry("gatehouse.workspace-service-url", "http://" + NOWHERE),
                Map.entry("gatehouse.moderation-service-url", "http://" + NOWHERE),
                Map.entry("gatehouse.invite-service-url", "http://" + NOWHERE),
                Map.entry("gatehouse.db.url", "jdbc:postgresql://" + NOWHERE + "/training"),
                Map.entry("gatehouse.db.user", "training"),
                Map.entry("gatehouse.db.password", secret),
                // Each module gets all of these, and would refuse the ones that it does not know.
                Map.entry("smallrye.config.mapping.validate-unknown", "false"));
    }
}
