package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;

@Path("/v1/admin/cases")
@Produces(MediaType.APPLICATION_JSON)
public class PlatformCaseResource {
    private final CaseQueues queues;
    private final QueryParameters query;

    PlatformCaseResource(CaseQueues queues, QueryParameters query) {
        this.queues = queues;
        this.query = query;
    }

    @GET
    public CaseResource.CasePage list(@Context Caller caller, @Context UriInfo uri) {
        return new CaseResource.CasePage(queues.onPlatform(caller, query.read(uri, QueueRequest.class)));
    }
}
