package dev.gatehouse.moderation.ban;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.rest.UserRequest;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.ImposeResult;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionBatcher;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.Sanctions;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces/{wid}/bans")
@Produces(MediaType.APPLICATION_JSON)
public class BanResource {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final SanctionBatcher batcher;

    BanResource(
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

    public record Failed(UserId userId, Reason reason) {}

    public record BulkResult(List<BanView> bans, List<Failed> failed) {}

    @POST
    @Path("/create")
    public BanView.Envelope create(@Context Caller caller, @RestPath WorkspaceId wid, BanRequest request) {
        return new BanView.Envelope(BanView.of(batcher.impose(caller, wid, request.target(), request.inWorkspace())));
    }

    @POST
    @Path("/bulk-create")
    public BulkResult createMany(@Context Caller caller, @RestPath WorkspaceId wid, BanRequest request) {
        List<SanctionTarget> targets = request.targets();
        SanctionOptions options = request.inWorkspace();
        List<BanView> bans = new ArrayList<>();
        List<Failed> failed = new ArrayList<>();
        for (ImposeResult result : sanctions.imposeAll(moderators.inWorkspace(caller, wid), targets, options)) {
            if (result instanceof ImposeResult.Imposed imposed) {
                bans.add(BanView.of(imposed.sanction()));
            } else if (result instanceof ImposeResult.Refused refused) {
                failed.add(new Failed(refused.user(), refused.refusal().reason()));
            }
        }
        return new BulkResult(bans, failed);
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        UserId user = request.target();
        sanctions.lift(moderators.inWorkspace(caller, wid), SanctionKind.BAN, user, null);
        return Success.OK;
    }

    @POST
    @Path("/list")
    public BanView.Listing list(@Context Caller caller, @RestPath WorkspaceId wid, PageRequest request) {
        workspaces.authorize(caller, wid, Action.READ_MODERATION);
        return new BanView.Listing(active.page(Scope.of(wid), SanctionKind.BAN, request, BanView::of));
    }
}
