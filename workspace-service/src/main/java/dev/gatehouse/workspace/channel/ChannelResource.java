package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.rest.UserRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/channels/{cid}")
@Produces(MediaType.APPLICATION_JSON)
public class ChannelResource {
    private final Channels channels;
    private final ChannelMemberships memberships;
    private final ChannelListing listing;

    ChannelResource(Channels channels, ChannelMemberships memberships, ChannelListing listing) {
        this.channels = channels;
        this.memberships = memberships;
        this.listing = listing;
    }

    public record MemberPage(
            List<ChannelListing.ChannelMemberView> members,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @GET
    public ChannelView.Envelope get(@Context Caller caller, @RestPath ChannelRef cid) {
        return new ChannelView.Envelope(listing.get(caller.actor(), cid));
    }

    @POST
    @Path("/update")
    public ChannelView.Envelope update(@Context Caller caller, @RestPath ChannelRef cid, ChannelRequest request) {
        return new ChannelView.Envelope(channels.update(caller.actor(), cid, request));
    }

    @POST
    @Path("/delete")
    public Success delete(@Context Caller caller, @RestPath ChannelRef cid) {
        channels.delete(caller.actor(), cid);
        return Success.OK;
    }

    @POST
    @Path("/join")
    public Success join(@Context Caller caller, @RestPath ChannelRef cid) {
        memberships.join(caller.actor(), cid);
        return Success.OK;
    }

    @POST
    @Path("/leave")
    public Success leave(@Context Caller caller, @RestPath ChannelRef cid) {
        memberships.leave(caller.actor(), cid);
        return Success.OK;
    }

    @POST
    @Path("/members/list")
    public MemberPage members(@Context Caller caller, @RestPath ChannelRef cid, PageRequest request) {
        Page<ChannelListing.ChannelMemberView> page = listing.members(caller.actor(), cid, request);
        return new MemberPage(page.items(), page.hasMore(), page.nextCursor());
    }

    @POST
    @Path("/members/add")
    public Success add(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath ChannelRef cid, UserRequest request) {
        memberships.add(caller.actor(), cid, request.target(), idempotency.keyFor(request));
        return Success.OK;
    }

    @POST
    @Path("/members/remove")
    public Success remove(@Context Caller caller, @RestPath ChannelRef cid, UserRequest request) {
        memberships.remove(caller.actor(), cid, request.target());
        return Success.OK;
    }
}
