package dev.gatehouse.invite.invite;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.JoinLinks;
import dev.gatehouse.common.rest.Fields;
import dev.gatehouse.common.rest.Page;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.common.rest.RequestBody;
import dev.gatehouse.common.rest.Success;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/invites")
@Produces(MediaType.APPLICATION_JSON)
public class InviteResource {
    private final Invites invites;

    InviteResource(Invites invites) {
        this.invites = invites;
    }

    public record RevokeRequest(@Nullable String inviteId) implements RequestBody {}

    public record Created(InviteView invite) {}

    public record InvitePage(
            List<InviteView> invites,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/create")
    public Created create(
            @Context Caller caller,
            @RestPath WorkspaceId wid,
            @RestHeader(JoinLinks.HEADER) @Nullable String joinUrl,
            CreateRequest request) {
        return new Created(invites.create(caller, wid, request, joinUrl));
    }

    @POST
    @Path("/list")
    public InvitePage list(
            @Context Caller caller,
            @RestPath WorkspaceId wid,
            @RestHeader(JoinLinks.HEADER) @Nullable String joinUrl,
            PageRequest request) {
        Page<InviteView> page = invites.list(caller, wid, request, joinUrl);
        return new InvitePage(page.items(), page.hasMore(), page.nextCursor());
    }

    @POST
    @Path("/revoke")
    public Success revoke(@Context Caller caller, @RestPath WorkspaceId wid, RevokeRequest request) {
        invites.revoke(caller, wid, Fields.required("invite_id", request.inviteId()));
        return Success.OK;
    }
}
