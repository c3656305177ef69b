package dev.gatehouse.runtime.doctor;

import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.boot.ServiceProbe;
import dev.gatehouse.runtime.boot.UserIdClaim;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.util.List;
import java.util.Map;

/** Tries the services that a module calls, with the module's own credential. */
final class ServiceChecks {
    private static final String WORKSPACE = "workspace-service";
    private static final Map<String, List<String>> CALLED_BY = Map.of(
            "gateway", List.of(WORKSPACE, "moderation-service", "invite-service"),
            "moderation-service", List.of(WORKSPACE, "invite-service"),
            "invite-service", List.of(WORKSPACE));

    private final Environment environment;
    private final Report report;

    ServiceChecks(Environment environment, Report report) {
        this.environment = environment;
        this.report = report;
    }

    void run(String module, AuthSettings auth) {
        for (String service : CALLED_BY.getOrDefault(module, List.of())) {
            ServiceProbe probe = new ServiceProbe(service, environment);
            if (!probe.isConfigured()) {
                report.warn(service, "Some routes get 503 until you set " + probe.variable());
            } else if (report.check(service, () -> identify(probe, service)) && service.equals(WORKSPACE)) {
                report.check("user id claim", () -> UserIdClaim.describe(UserIdClaim.inUse(environment), auth));
            }
        }
    }

    private static String identify(ServiceProbe probe, String service) {
        String found = probe.ask("/internal/about")
                .map(about -> about.path("module").asText("another server"))
                .orElse("the gateway or a pod of the previous release");
        if (!found.equals(service)) {
            throw new BadSetting("The answer came from " + found + ". Check " + probe.variable());
        }
        return "It answers, and accepts this module's credential";
    }
}
