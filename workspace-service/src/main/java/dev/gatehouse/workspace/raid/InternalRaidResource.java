package dev.gatehouse.workspace.raid;

import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@Path("/internal/raids")
public class InternalRaidResource {
    private final Raiders raiders;

    InternalRaidResource(Raiders raiders) {
        this.raiders = raiders;
    }

    @POST
    @Path("/undo")
    public InviteUndo.Batch undo(InviteUndo undo) {
        return raiders.undo(undo);
    }
}
