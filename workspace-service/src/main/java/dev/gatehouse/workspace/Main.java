package dev.gatehouse.workspace;
import dev.gatehouse.runtime.auth.AuthSettings;
import java.util.Map;
import dev.gatehouse.workspace.identity.StoredClaim;
import dev.gatehouse.runtime.boot.UserIdClaim;

import dev.gatehouse.kit.boot.ServiceLaunch;
import io.quarkus.runtime.annotations.QuarkusMain;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ServiceLaunch.run("workspace-service", args, environment -> Map.of(
                "user id claim",
                database -> UserIdClaim.describe(StoredClaim.read(database), environment.read(AuthSettings.class))));
    }
}
