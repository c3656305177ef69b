package dev.gatehouse.moderation.timeout;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.rest.Fields;
import dev.gatehouse.common.rest.Page;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.common.rest.RequestBody;
import dev.gatehouse.common.rest.Success;
import dev.gatehouse.common.rest.UserRequest;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Authorities;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.moderation.sanction.SingleSanctions;
import dev.gatehouse.moderation.sanction.Terms;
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
    private final Authorities authorities;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final SingleSanctions singles;

    TimeoutResource(
            Authorities authorities,
            Sanctions sanctions,
            ActiveSanctions active,
            WorkspaceService workspaces,
            SingleSanctions singles) {
        this.singles = singles;
        this.authorities = authorities;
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
        UserId user = Fields.required("user_id", request.userId());
        Duration duration = Fields.seconds("duration_seconds", request.durationSeconds(), Limits.TIMEOUT_DURATION);
        Terms terms = Terms.of(SanctionKind.TIMEOUT, request.reason(), duration);
        return new Created(TimeoutView.of(singles.impose(caller, wid, user, terms), Names.NONE));
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        UserId user = request.target();
        sanctions.lift(authorities.inWorkspace(caller, wid), SanctionKind.TIMEOUT, user, null);
        return Success.OK;
    }

    @POST
    @Path("/list")
    public TimeoutPage list(@Context Caller caller, @RestPath WorkspaceId wid, PageRequest request) {
        workspaces.authorize(caller, wid, Action.READ_MODERATION);
        Page<TimeoutView> page = active.page(Venue.of(wid), SanctionKind.TIMEOUT, request, TimeoutView::of);
        return new TimeoutPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
