package dev.gatehouse.moderation.timeout;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.rest.UserRequest;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionBatcher;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/timeouts")
@Produces(MediaType.APPLICATION_JSON)
public class TimeoutResource {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final SanctionBatcher batcher;

    TimeoutResource(
            Moderators moderators,
            Sanctions sanctions,
            ActiveSanctions active,
            WorkspaceService workspaces,
            SanctionBatcher batcher) {
        this.batcher = batcher;
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.active = active;
        this.workspaces = workspaces;
    }

    public record CreateRequest(
            @Nullable UserId userId,
            @Nullable Long durationSeconds,
            @Nullable String reason) implements RequestBody {}

    public record Created(TimeoutView timeout) {}

    public record TimeoutPage(
            List<TimeoutView> timeouts,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/create")
    public Created create(@Context Caller caller, @RestPath WorkspaceId wid, CreateRequest request) {
        SanctionTarget target = SanctionTarget.of(request.userId(), request.reason());
        Duration duration = Fields.seconds("duration_seconds", request.durationSeconds(), Limits.TIMEOUT_DURATION);
        SanctionOptions options = SanctionOptions.of(SanctionKind.TIMEOUT, duration);
        return new Created(TimeoutView.of(batcher.impose(caller, wid, target, options), Names.NONE));
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        UserId user = request.target();
        sanctions.lift(moderators.inWorkspace(caller, wid), SanctionKind.TIMEOUT, user, null);
        return Success.OK;
    }

    @POST
    @Path("/list")
    public TimeoutPage list(@Context Caller caller, @RestPath WorkspaceId wid, PageRequest request) {
        workspaces.authorize(caller, wid, Action.READ_MODERATION);
        Page<TimeoutView> page = active.page(Scope.of(wid), SanctionKind.TIMEOUT, request, TimeoutView::of);
        return new TimeoutPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
