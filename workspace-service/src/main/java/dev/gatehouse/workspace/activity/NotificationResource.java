package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.workspace.access.Viewers;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class NotificationResource {
    private final UnreadCounts counts;
    private final Viewers viewers;

    NotificationResource(UnreadCounts counts, Viewers viewers) {
        this.counts = counts;
        this.viewers = viewers;
    }

    public record Notifications(List<UnreadCounts.Summary> workspaces) {}

    public record Unread(List<UnreadCounts.InChannel> channels) {}

    @GET
    @Path("/notifications")
    public Notifications get(@Context Caller caller, @Context UriInfo uri) {
        return new Notifications(counts.byWorkspace(viewers.onPlatform(caller.actor(), viewers.named(uri))));
    }

    @GET
    @Path("/{wid}/unread")
    public Unread unread(@Context Caller caller, @RestPath WorkspaceId wid, @Context UriInfo uri) {
        return new Unread(counts.byChannel(
                viewers.inWorkspace(caller.actor(), viewers.named(uri), wid).userId(), wid));
    }
}
