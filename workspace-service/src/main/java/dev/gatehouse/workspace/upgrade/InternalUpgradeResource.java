package dev.gatehouse.workspace.upgrade;

import dev.gatehouse.contract.internal.UpgradeStatus;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@Path("/internal/upgrade")
public class InternalUpgradeResource {
    private final Upgrade upgrade;

    InternalUpgradeResource(Upgrade upgrade) {
        this.upgrade = upgrade;
    }

    @POST
    public UpgradeStatus status() {
        return upgrade.status();
    }
}
