package dev.gatehouse.gateway;

import dev.gatehouse.runtime.boot.Launch;
import io.quarkus.runtime.annotations.QuarkusMain;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Quarkus would refuse a malformed URL without an error body, so RequestPath checks URLs instead.
        System.setProperty("vertx.disableURIValidation", "true");
        Launch.serve(
                Launch.loadEnvironment(),
                "GATEHOUSE_WORKSPACE_SERVICE_URL",
                "GATEHOUSE_MODERATION_SERVICE_URL",
                "GATEHOUSE_INVITE_SERVICE_URL");
    }
}
