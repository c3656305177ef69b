package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.rest.Anonymous;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;

@Path("/invites/{code}")
@Produces(MediaType.APPLICATION_JSON)
public class CodeResource {
    private final InviteAcceptance acceptance;

    CodeResource(InviteAcceptance acceptance) {
        this.acceptance = acceptance;
    }

    public record Previewed(InviteAcceptance.Preview invite) {}

    @GET
    @Anonymous
    public Previewed preview(@RestPath String code) {
        return new Previewed(acceptance.preview(code));
    }

    @POST
    @Path("/accept")
    public WorkspaceView.Envelope accept(@Context Caller caller, @RestPath String code) {
        return new WorkspaceView.Envelope(acceptance.accept(caller, code));
    }
}
