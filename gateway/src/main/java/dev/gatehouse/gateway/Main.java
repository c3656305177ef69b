package dev.gatehouse.gateway;

import dev.gatehouse.runtime.boot.Launch;
import io.quarkus.runtime.annotations.QuarkusMain;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Quarkus would refuse a malformed URL with no body. RequestPath checks each, and names the fault.
        System.setProperty("vertx.disableURIValidation", "true");
        Launch.serve(
                "GATEHOUSE_WORKSPACE_SERVICE_URL", "GATEHOUSE_MODERATION_SERVICE_URL", "GATEHOUSE_INVITE_SERVICE_URL");
    }
}
