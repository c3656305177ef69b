package dev.gatehouse.workspace.identity;

import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.runtime.boot.UserIdClaim;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@Path(UserIdClaim.PATH)
public class InternalClaimResource {
    private final StoredClaim stored;

    InternalClaimResource(StoredClaim stored) {
        this.stored = stored;
    }

    @POST
    public UserIdClaim.InUse inUse() {
        return stored.read();
    }
}
