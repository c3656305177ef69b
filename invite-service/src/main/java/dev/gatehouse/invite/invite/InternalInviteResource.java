package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.internal.InviteRevocation;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.kit.rest.Success;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@Path("/internal/invites")
public class InternalInviteResource {
    private final Invites invites;

    InternalInviteResource(Invites invites) {
        this.invites = invites;
    }

    @POST
    @Path("/revoke")
    public Success revoke(InviteRevocation request) {
        invites.revoke(request);
        return Success.OK;
    }
}
