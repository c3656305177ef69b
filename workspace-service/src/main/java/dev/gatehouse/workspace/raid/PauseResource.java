package dev.gatehouse.workspace.raid;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class PauseResource {
    private final InvitePauses pauses;

    PauseResource(InvitePauses pauses) {
        this.pauses = pauses;
    }

    public record PauseRequest(@Nullable Long durationSeconds) implements RequestBody {}

    @POST
    @Path("/{wid}/invites/pause")
    public WorkspaceView.Envelope pause(@Context Caller caller, @RestPath WorkspaceId wid, PauseRequest request) {
        return new WorkspaceView.Envelope(pauses.set(
                caller.actor(),
                wid,
                Fields.seconds("duration_seconds", request.durationSeconds(), Limits.INVITE_PAUSE)));
    }

    @POST
    @Path("/{wid}/invites/resume")
    public WorkspaceView.Envelope resume(@Context Caller caller, @RestPath WorkspaceId wid) {
        return new WorkspaceView.Envelope(pauses.set(caller.actor(), wid, null));
    }
}
