package dev.gatehouse.moderation.ban;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.id.ChannelRef;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.ChannelAction;
import dev.gatehouse.common.internal.ChannelGrant;
import dev.gatehouse.common.internal.ChannelQuestion;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.rest.Fields;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.common.rest.Success;
import dev.gatehouse.common.rest.UserRequest;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Authorities;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.moderation.sanction.Terms;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;

@Path("/channels/{cid}/bans")
@Produces(MediaType.APPLICATION_JSON)
public class ChannelBanResource {
    private final Authorities authorities;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;

    ChannelBanResource(
            Authorities authorities, Sanctions sanctions, ActiveSanctions active, WorkspaceService workspaces) {
        this.authorities = authorities;
        this.sanctions = sanctions;
        this.active = active;
        this.workspaces = workspaces;
    }

    @POST
    @Path("/create")
    public BanView.Envelope create(@Context Caller caller, @RestPath ChannelRef cid, BanRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        Terms terms = request.toChannelTerms();
        return new BanView.Envelope(
                BanView.of(sanctions.impose(authorities.inChannel(caller, cid, false), user, terms)));
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath ChannelRef cid, UserRequest request) {
        UserId user = request.target();
        sanctions.lift(authorities.toLiftInChannel(caller, cid, false), SanctionKind.BAN, user, null);
        return Success.OK;
    }

    @POST
    @Path("/list")
    public BanView.Listing list(@Context Caller caller, @RestPath ChannelRef cid, PageRequest request) {
        ChannelQuestion question = new ChannelQuestion(caller.actor(), cid, ChannelAction.READ_BANS, false);
        ChannelGrant grant = workspaces.call(api -> api.authorizeInChannel(question));
        boolean administers = administers(caller, grant);
        return new BanView.Listing(active.page(
                grant.venue(),
                SanctionKind.BAN,
                request,
                (ban, names) -> administers ? BanView.of(ban, names) : BanView.belowAdmin(ban, names, caller.id())));
    }

    /** The first release of workspace-service must be asked apart. */
    private boolean administers(Caller caller, ChannelGrant grant) {
        return grant.administers() != null
                ? grant.administers()
                : workspaces
                        .authorize(caller, requireNonNull(grant.venue().workspaceId()), Action.READ)
                        .administers();
    }
}
