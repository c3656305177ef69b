package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.paging.Page;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/appeals")
@Produces(MediaType.APPLICATION_JSON)
public class AppealResource {
    private final AppealQueues queues;
    private final AppealDecisions decisions;

    AppealResource(AppealQueues queues, AppealDecisions decisions) {
        this.queues = queues;
        this.decisions = decisions;
    }

    public record AppealPage(
            List<Appeal.View> appeals,
            boolean hasMore,
            @Nullable String nextCursor) {
        AppealPage(Page<Appeal.View> page) {
            this(page.items(), page.hasMore(), page.nextCursor());
        }
    }

    @POST
    @Path("/list")
    public AppealPage list(@Context Caller caller, @RestPath WorkspaceId wid, QueueRequest request) {
        return new AppealPage(queues.inWorkspace(caller, wid, request));
    }

    @POST
    @Path("/decide")
    public AppealDecisions.Result decide(@Context Caller caller, @RestPath WorkspaceId wid, DecideRequest request) {
        return decisions.inWorkspace(caller, wid, request);
    }
}
