package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.Viewers;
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
    private final Viewers viewers;

    WorkspaceChannelResource(Channels channels, ChannelListing listing, Viewers viewers) {
        this.channels = channels;
        this.listing = listing;
        this.viewers = viewers;
    }

    public record ListRequest(
            @Nullable String cursor,
            @Nullable Long limit,
            @Nullable Boolean joined,
            @Nullable UserId userId) implements RequestBody {}

    public record ChannelPage(
            List<ChannelView> channels,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/{wid}/channels/create")
    public ChannelView.Envelope create(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            ChannelRequest request) {
        return new ChannelView.Envelope(channels.create(caller.actor(), wid, request, idempotency.keyFor(request)));
    }

    @POST
    @Path("/{wid}/channels/list")
    public ChannelPage list(@Context Caller caller, @RestPath WorkspaceId wid, ListRequest request) {
        Pager pager = new Pager("channels of " + wid.value(), request.cursor(), request.limit());
        Standing viewer = viewers.inWorkspace(caller.actor(), request.userId(), wid);
        Page<ChannelView> page = pager.page(
                listing.channels(viewer, Boolean.TRUE.equals(request.joined()), pager.above(), pager.rowsToFetch()),
                ChannelView::id);
        return new ChannelPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
