package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;

@Path("/v1/admin/appeals")
@Produces(MediaType.APPLICATION_JSON)
public class PlatformAppealResource {
    private final AppealQueues queues;
    private final AppealDecisions decisions;
    private final QueryParameters query;

    PlatformAppealResource(AppealQueues queues, AppealDecisions decisions, QueryParameters query) {
        this.queues = queues;
        this.decisions = decisions;
        this.query = query;
    }

    @GET
    public AppealResource.AppealPage list(@Context Caller caller, @Context UriInfo uri) {
        return new AppealResource.AppealPage(queues.onPlatform(caller, query.read(uri, QueueRequest.class)));
    }

    @POST
    @Path("/decide")
    public AppealDecisions.Result decide(@Context Caller caller, DecideRequest request) {
        return decisions.onPlatform(caller, request);
    }
}
