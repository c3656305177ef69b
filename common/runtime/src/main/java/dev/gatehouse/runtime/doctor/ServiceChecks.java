package dev.gatehouse.runtime.doctor;

import dev.gatehouse.contract.internal.About;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.boot.ServiceProbe;
import dev.gatehouse.runtime.boot.UserIdClaim;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;

/** Tries the services that a module calls, with the module's own credential. */
final class ServiceChecks {
    private static final String WORKSPACE = "workspace-service";

    private final Environment environment;
    private final Report report;

    ServiceChecks(Environment environment, Report report) {
        this.environment = environment;
        this.report = report;
    }

    void run(String module, AuthSettings auth) {
        for (ServiceProbe probe : ServiceProbe.calledBy(module, environment)) {
            String service = probe.service();
            if (!probe.isConfigured()) {
                report.warn(service, "Some routes get 503 until you set " + probe.variable());
            } else if (report.check(service, () -> identify(probe)) && service.equals(WORKSPACE)) {
                report.check("user id claim", () -> UserIdClaim.describe(UserIdClaim.inUse(environment), auth));
            }
        }
    }

    private static String identify(ServiceProbe probe) {
        About about = probe.about();
        if (!about.module().equals(probe.service())) {
            throw new BadSetting("The answer came from " + about.module() + ". Check " + probe.variable());
        }
        about.formatProblem().ifPresent(problem -> {
            throw new BadSetting(
                    about.format() == 1 ? problem + ", unless " + probe.variable() + " leads to the gateway" : problem);
        });
        return "It answers, has this module's format, and accepts its credential";
    }
}
