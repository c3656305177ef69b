package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.access.Viewers;
import dev.gatehouse.workspace.naming.Name;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class WorkspaceResource {
    private final Workspaces workspaces;
    private final Sidebar sidebar;
    private final Viewers viewers;

    WorkspaceResource(Workspaces workspaces, Sidebar sidebar, Viewers viewers) {
        this.workspaces = workspaces;
        this.sidebar = sidebar;
        this.viewers = viewers;
    }

    public record CreateRequest(
            @Nullable String name, @Nullable SettingsRequest settings) implements RequestBody {}

    public record NameRequest(@Nullable String name) implements RequestBody {}

    public record ReorderRequest(@Nullable List<String> workspaceIds) implements RequestBody {}

    public record WorkspaceList(List<WorkspaceView> workspaces) {}

    @GET
    public WorkspaceList list(@Context Caller caller, @Context UriInfo uri) {
        return new WorkspaceList(sidebar.list(viewers.onPlatform(caller.actor(), viewers.named(uri))));
    }

    @POST
    @Path("/reorder")
    public Success reorder(@Context Caller caller, ReorderRequest request) {
        sidebar.reorder(caller.actor(), request.workspaceIds());
        return Success.OK;
    }

    @POST
    @Path("/create")
    public WorkspaceView.Envelope create(
            @Context Caller caller, @Context Idempotency idempotency, CreateRequest request) {
        return new WorkspaceView.Envelope(workspaces.create(
                caller.actor(),
                Name.parse("name", request.name()),
                SettingsRequest.toEdit(request.settings()),
                idempotency.keyFor(request)));
    }

    @GET
    @Path("/{wid}")
    public WorkspaceView.Envelope get(@Context Caller caller, @RestPath WorkspaceId wid) {
        return new WorkspaceView.Envelope(workspaces.get(caller.actor(), wid));
    }

    @POST
    @Path("/{wid}/update")
    public WorkspaceView.Envelope update(@Context Caller caller, @RestPath WorkspaceId wid, UpdateRequest request) {
        return new WorkspaceView.Envelope(workspaces.update(caller.actor(), wid, request.toEdit()));
    }

    @POST
    @Path("/{wid}/delete")
    public Success delete(@Context Caller caller, @RestPath WorkspaceId wid, NameRequest request) {
        workspaces.delete(caller.actor(), wid, Name.tidy("name", Fields.required("name", request.name())));
        return Success.OK;
    }
}
