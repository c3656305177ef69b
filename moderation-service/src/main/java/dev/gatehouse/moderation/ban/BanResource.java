package dev.gatehouse.moderation.ban;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.rest.Fields;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.common.rest.Success;
import dev.gatehouse.common.rest.UserRequest;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces/{wid}/bans")
@Produces(MediaType.APPLICATION_JSON)
public class BanResource {
    private final Authorities authorities;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final SingleSanctions singles;

    BanResource(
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

    public record Failed(UserId userId, Reason reason) {}

    public record BulkResult(List<BanView> bans, List<Failed> failed) {}

    @POST
    @Path("/create")
    public BanView.Envelope create(@Context Caller caller, @RestPath WorkspaceId wid, BanRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        Terms terms = request.toWorkspaceTerms();
        return new BanView.Envelope(BanView.of(singles.impose(caller, wid, user, terms)));
    }

    @POST
    @Path("/bulk-create")
    public BulkResult createMany(@Context Caller caller, @RestPath WorkspaceId wid, BanRequest request) {
        List<UserId> users = Fields.batch("user_ids", request.userIds());
        Terms terms = request.toWorkspaceTerms();
        Sanctions.Result result = sanctions.imposeAll(authorities.inWorkspace(caller, wid), users, terms);
        return new BulkResult(
                result.imposed().stream().map(BanView::of).toList(),
                result.failures().stream()
                        .map(failure ->
                                new Failed(failure.userId(), failure.refusal().reason()))
                        .toList());
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        UserId user = request.target();
        sanctions.lift(authorities.inWorkspace(caller, wid), SanctionKind.BAN, user, null);
        return Success.OK;
    }

    @POST
    @Path("/list")
    public BanView.Listing list(@Context Caller caller, @RestPath WorkspaceId wid, PageRequest request) {
        workspaces.authorize(caller, wid, Action.READ_MODERATION);
        return new BanView.Listing(active.page(Venue.of(wid), SanctionKind.BAN, request, BanView::of));
    }
}
