package dev.gatehouse.moderation.ban;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.ImposeResult;
import dev.gatehouse.moderation.sanction.ListRequest;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionBatcher;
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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces/{wid}/bans")
@Produces(MediaType.APPLICATION_JSON)
public class BanResource {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final SanctionBatcher batcher;
    private final SanctionUpdates updates;
    private final People people;

    BanResource(
            Moderators moderators,
            Sanctions sanctions,
            ActiveSanctions active,
            WorkspaceService workspaces,
            SanctionBatcher batcher,
            SanctionUpdates updates,
            People people) {
        this.batcher = batcher;
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.active = active;
        this.workspaces = workspaces;
        this.updates = updates;
        this.people = people;
    }

    public record BulkResult(List<BanView> bans, List<Failed> failed) {}

    @POST
    @Path("/create")
    public BanView.Envelope create(@Context Caller caller, @RestPath WorkspaceId wid, BanRequest request) {
        SanctionTarget target = request.target();
        SanctionOptions options = request.inWorkspace();
        Predicate<UserId> wasMember = everMembers(wid, List.of(target), options);
        return new BanView.Envelope(
                BanView.ofNew(batcher.impose(caller, wid, target, options), wasMember.test(target.user())));
    }

    @POST
    @Path("/bulk-create")
    public BulkResult createMany(@Context Caller caller, @RestPath WorkspaceId wid, BanRequest request) {
        List<SanctionTarget> targets = request.targets();
        SanctionOptions options = request.inWorkspace();
        Moderator moderator = moderators.inWorkspace(caller, wid);
        Predicate<UserId> wasMember = everMembers(wid, targets, options);
        List<BanView> bans = new ArrayList<>();
        List<Failed> failed = new ArrayList<>();
        for (ImposeResult result : sanctions.imposeAll(moderator, targets, options)) {
            if (result instanceof ImposeResult.Imposed imposed) {
                bans.add(BanView.ofNew(
                        imposed.sanction(), wasMember.test(imposed.sanction().userId())));
            } else if (result instanceof ImposeResult.Refused refused) {
                failed.add(new Failed(refused.user(), refused.refusal().reason()));
            }
        }
        return new BulkResult(bans, failed);
    }

    @POST
    @Path("/update")
    public BanView.Envelope update(@Context Caller caller, @RestPath WorkspaceId wid, UpdateRequest request) {
        UserId user = request.target();
        UpdateRequest.Amendment amendment = request.ofBan();
        return new BanView.Envelope(BanView.of(
                updates.update(moderators.inWorkspace(caller, wid), SanctionKind.BAN, user, amendment), Names.NONE));
    }

    @POST
    @Path("/list")
    public BanView.Listing list(@Context Caller caller, @RestPath WorkspaceId wid, ListRequest request) {
        workspaces.authorize(caller, wid, Action.READ_MODERATION);
        return new BanView.Listing(active.page(Scope.of(wid), SanctionKind.BAN, request, null, BanView::of));
    }

    /**
     * Tells which of the banned users have ever been members: all of them, unless the request allows others. It asks
     * before the ban, so that a failed lookup cannot fail a request whose change was made.
     */
    private Predicate<UserId> everMembers(
            WorkspaceId workspace, List<SanctionTarget> targets, SanctionOptions options) {
        return options.allowNonMember()
                ? people.lookUp(workspace, targets.stream().map(SanctionTarget::user))
                        .profiles()::containsKey
                : user -> true;
    }
}
