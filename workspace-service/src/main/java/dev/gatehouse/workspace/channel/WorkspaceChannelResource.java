package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class WorkspaceChannelResource {
    private final Channels channels;
    private final ChannelListing listing;

    WorkspaceChannelResource(Channels channels, ChannelListing listing) {
        this.channels = channels;
        this.listing = listing;
    }

    public record ChannelPage(
            List<ChannelView> channels,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/{wid}/channels/create")
    public ChannelView.Envelope create(@Context Caller caller, @RestPath WorkspaceId wid, ChannelRequest request) {
        return new ChannelView.Envelope(channels.create(caller.actor(), wid, request));
    }

    @POST
    @Path("/{wid}/channels/list")
    public ChannelPage list(@Context Caller caller, @RestPath WorkspaceId wid, PageRequest request) {
        Page<ChannelView> page = listing.channels(caller.actor(), wid, request);
        return new ChannelPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
