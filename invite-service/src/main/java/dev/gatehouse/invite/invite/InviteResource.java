package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.JoinLinks;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.runtime.input.Fields;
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
    private final InviteListing listing;

    InviteResource(Invites invites, InviteListing listing) {
        this.invites = invites;
        this.listing = listing;
    }

    public record InviteRequest(@Nullable String inviteId) implements RequestBody {}

    public record ListRequest(
            @Nullable String cursor,
            @Nullable Long limit,
            @Nullable String inviteId,
            @Nullable UserId createdBy) implements RequestBody {}

    public record Envelope(InviteView invite) {}

    public record InvitePage(
            List<InviteView> invites,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/create")
    public Envelope create(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            @RestHeader(JoinLinks.HEADER) @Nullable String joinUrl,
            CreateRequest request) {
        return new Envelope(invites.create(caller, wid, request, joinUrl, idempotency.keyFor(request)));
    }

    @POST
    @Path("/list")
    public InvitePage list(
            @Context Caller caller,
            @RestPath WorkspaceId wid,
            @RestHeader(JoinLinks.HEADER) @Nullable String joinUrl,
            ListRequest request) {
        Page<InviteView> page = listing.list(caller, wid, request, joinUrl);
        return new InvitePage(page.items(), page.hasMore(), page.nextCursor());
    }

    @POST
    @Path("/adopt")
    public Envelope adopt(
            @Context Caller caller,
            @RestPath WorkspaceId wid,
            @RestHeader(JoinLinks.HEADER) @Nullable String joinUrl,
            InviteRequest request) {
        return new Envelope(invites.adopt(caller, wid, Fields.required("invite_id", request.inviteId()), joinUrl));
    }

    @POST
    @Path("/revoke")
    public Success revoke(@Context Caller caller, @RestPath WorkspaceId wid, InviteRequest request) {
        invites.revoke(caller, wid, Fields.required("invite_id", request.inviteId()));
        return Success.OK;
    }
}
