package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.workspace.search.SearchRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/v1/admin/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class WorkspaceSearchResource {
    private final WorkspaceSearch search;
    private final QueryParameters query;

    WorkspaceSearchResource(WorkspaceSearch search, QueryParameters query) {
        this.search = search;
        this.query = query;
    }

    public record WorkspacePage(
            List<WorkspaceView> workspaces,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @GET
    public WorkspacePage list(@Context Caller caller, @Context UriInfo uri) {
        Page<WorkspaceView> page = search.find(caller.actor(), query.read(uri, SearchRequest.class));
        return new WorkspacePage(page.items(), page.hasMore(), page.nextCursor());
    }
}
