package dev.gatehouse.gateway;

import dev.gatehouse.gateway.webhook.Endpoint;
import dev.gatehouse.runtime.boot.Launch;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Map;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Quarkus would refuse a malformed URL without an error body, so RequestPath checks URLs instead.
        System.setProperty("vertx.disableURIValidation", "true");
        Map<String, String> environment = Launch.loadEnvironment();
        try {
            Endpoint.allIn(environment);
        } catch (Endpoint.BadSetting e) {
            Launch.refuseToStart(e.getMessage());
        }
        Launch.serve(
                environment,
                "GATEHOUSE_WORKSPACE_SERVICE_URL",
                "GATEHOUSE_MODERATION_SERVICE_URL",
                "GATEHOUSE_INVITE_SERVICE_URL");
    }
}
