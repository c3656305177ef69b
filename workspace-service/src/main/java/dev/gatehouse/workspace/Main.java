package dev.gatehouse.workspace;

import dev.gatehouse.kit.boot.ServiceLaunch;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.boot.UserIdClaim;
import dev.gatehouse.workspace.identity.StoredClaim;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Map;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ServiceLaunch.run(
                "workspace-service",
                args,
                environment -> Map.of(
                        "user id claim",
                        database -> UserIdClaim.describe(
                                StoredClaim.read(database), environment.read(AuthSettings.class))));
    }
}
