package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.identity.Caller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class NotificationResource {
    private final UnreadCounts counts;

    NotificationResource(UnreadCounts counts) {
        this.counts = counts;
    }

    public record Notifications(List<UnreadCounts.Summary> workspaces) {}

    @GET
    @Path("/notifications")
    public Notifications get(@Context Caller caller) {
        return new Notifications(counts.of(caller.actor()));
    }
}
