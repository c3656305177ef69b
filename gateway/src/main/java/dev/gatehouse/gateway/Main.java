package dev.gatehouse.gateway;

import dev.gatehouse.gateway.webhook.Endpoint;
import dev.gatehouse.runtime.boot.Launch;
import dev.gatehouse.runtime.doctor.Doctor;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;

@QuarkusMain
public final class Main {
    private static final List<String> SERVICES = List.of(
            "GATEHOUSE_WORKSPACE_SERVICE_URL", "GATEHOUSE_MODERATION_SERVICE_URL", "GATEHOUSE_INVITE_SERVICE_URL");

    private Main() {}

    public static void main(String[] args) {
        // Quarkus would refuse a malformed URL without an error body, so RequestPath checks URLs instead.
        System.setProperty("vertx.disableURIValidation", "true");
        Environment environment = Launch.loadEnvironment();
        List<String> webhookGroups = webhookGroups(environment);
        if (args.length > 0) {
            new Doctor("gateway", environment, SERVICES).run(args, webhookGroups, report -> {});
            return;
        }
        Launch.requireSettings(environment, SERVICES);
        Launch.requireSameUserIdClaim(environment);
        Launch.serve(environment);
    }

    /** Exits if an endpoint is declared wrongly. */
    private static List<String> webhookGroups(Environment environment) {
        try {
            return Endpoint.allIn(environment.variables()).stream()
                    .map(Endpoint::consumerGroup)
                    .toList();
        } catch (BadSetting e) {
            Launch.refuseToStart(e.getMessage());
            throw e;
        }
    }
}
