package dev.gatehouse.moderation.ban;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.ImposeResult;
import dev.gatehouse.moderation.sanction.ListRequest;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.SanctionUpdates;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.moderation.sanction.UpdateRequest;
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
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final SanctionUpdates updates;

    BanResource(Moderators moderators, Sanctions sanctions, ActiveSanctions active, SanctionUpdates updates) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.active = active;
        this.updates = updates;
    }

    public record BulkResult(List<BanView> bans, List<Failed> failed) {}

    @POST
    @Path("/create")
    public BanView.Envelope create(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath WorkspaceId wid, BanRequest request) {
        SanctionTarget target = request.target();
        SanctionOptions options = request.inWorkspace();
        ImposeResult.Imposed ban =
                sanctions.impose(moderators.inWorkspace(caller, wid), target, options, idempotency.keyFor(request));
        return new BanView.Envelope(BanView.ofNew(ban));
    }

    @POST
    @Path("/bulk-create")
    public BulkResult createMany(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath WorkspaceId wid, BanRequest request) {
        List<SanctionTarget> targets = request.targets();
        SanctionOptions options = request.inWorkspace();
        List<ImposeResult> results =
                sanctions.imposeAll(moderators.inWorkspace(caller, wid), targets, options, idempotency.keyFor(request));
        return new BulkResult(
                ImposeResult.imposedAmong(results).map(BanView::ofNew).toList(),
                Failed.among(results).toList());
    }

    @POST
    @Path("/update")
    public BanView.Envelope update(@Context Caller caller, @RestPath WorkspaceId wid, UpdateRequest request) {
        UserId user = request.target();
        UpdateRequest.Amendment amendment = request.ofBan();
        return new BanView.Envelope(BanView.of(
                updates.update(moderators.inWorkspace(caller, wid), SanctionKind.BAN, user, amendment)
                        .seenBy(caller.id()),
                Names.NONE));
    }

    @POST
    @Path("/list")
    public BanView.Listing list(@Context Caller caller, @RestPath WorkspaceId wid, ListRequest request) {
        boolean withReasons = moderators.requireMayList(caller, wid);
        return new BanView.Listing(active.page(
                Scope.of(wid),
                SanctionKind.BAN,
                request,
                null,
                (ban, names) -> BanView.of((withReasons ? ban : ban.withoutReasons()).seenBy(caller.id()), names)));
    }
}
