package dev.gatehouse.moderation.ban;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.LiftNote;
import dev.gatehouse.moderation.sanction.LiftRequest;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.ListRequest;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.Sanction;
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
import org.jboss.resteasy.reactive.RestPath;

@Path("/channels/{cid}/bans")
@Produces(MediaType.APPLICATION_JSON)
public class ChannelBanResource {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final Liftings liftings;
    private final SanctionUpdates updates;

    ChannelBanResource(
            Moderators moderators,
            Sanctions sanctions,
            ActiveSanctions active,
            WorkspaceService workspaces,
            Liftings liftings,
            SanctionUpdates updates) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.active = active;
        this.workspaces = workspaces;
        this.liftings = liftings;
        this.updates = updates;
    }

    @POST
    @Path("/create")
    public BanView.Envelope create(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath ChannelRef cid, BanRequest request) {
        SanctionTarget target = request.target();
        SanctionOptions options = request.inChannel();
        return new BanView.Envelope(BanView.ofNew(sanctions.impose(
                moderators.inChannel(caller, cid, false), target, options, idempotency.keyFor(request))));
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath ChannelRef cid, LiftRequest request) {
        UserId user = request.target();
        LiftNote note = request.note();
        liftings.lift(moderators.toLiftInChannel(caller, cid, false), SanctionKind.BAN, user, note);
        return Success.OK;
    }

    @POST
    @Path("/update")
    public BanView.Envelope update(@Context Caller caller, @RestPath ChannelRef cid, UpdateRequest request) {
        UserId user = request.target();
        UpdateRequest.Amendment amendment = request.ofBan();
        ChannelAnswer answer = workspaces.authorize(Moderators.mayLift(caller, cid, false));
        boolean administers = answer.administers();
        Sanction ban = updates.update(
                        new Moderator(caller.actor(), answer.scope(), false), SanctionKind.BAN, user, amendment)
                .seenBy(caller.id());
        return new BanView.Envelope(
                administers ? BanView.of(ban, Names.NONE) : BanView.forNonAdmin(ban, Names.NONE, caller.id()));
    }

    @POST
    @Path("/list")
    public BanView.Listing list(@Context Caller caller, @RestPath ChannelRef cid, ListRequest request) {
        ChannelQuestion question = new ChannelQuestion(caller.actor(), cid, ChannelAction.READ_BANS, false);
        ChannelAnswer answer = workspaces.authorize(question);
        boolean administers = answer.administers();
        return new BanView.Listing(
                administers || answer.actor().platformService()
                        ? active.page(
                                answer.scope(),
                                SanctionKind.BAN,
                                request,
                                null,
                                (ban, names) -> BanView.of(
                                        (administers ? ban : ban.withoutReasons()).seenBy(caller.id()), names))
                        : active.page(
                                answer.scope(),
                                SanctionKind.BAN,
                                request,
                                caller.actor(),
                                (ban, names) -> BanView.forNonAdmin(ban.seenBy(caller.id()), names, caller.id())));
    }
}
