package dev.gatehouse.workspace.access;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.AccessQuestion;
import dev.gatehouse.common.internal.ChannelAction;
import dev.gatehouse.common.internal.ChannelGrant;
import dev.gatehouse.common.internal.ChannelQuestion;
import dev.gatehouse.common.internal.Grant;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@Path("/internal/access")
public class InternalAccessResource {
    private final Access access;
    private final ChannelAccess channelAccess;

    InternalAccessResource(Access access, ChannelAccess channelAccess) {
        this.channelAccess = channelAccess;
        this.access = access;
    }

    @POST
    @Path("/authorize")
    public Grant authorize(AccessQuestion question) {
        Standing actor = access.require(question.actor(), question.workspaceId(), question.action());
        UserId target = question.target();
        return new Grant(
                actor.administers(),
                AccessPolicy.invitableRoles(actor),
                actor.rightsRevision(),
                target == null ? null : acquaintance(access.standingOf(target, actor.workspace())),
                actor.user());
    }

    @POST
    @Path("/channel")
    public ChannelGrant authorizeInChannel(ChannelQuestion question) {
        ChannelStanding actor = channelAccess.require(
                question.actor(), question.channel(), question.lifting() ? ChannelAction.LIFT_BAN : question.action());
        if (question.ownerOnly()) {
            ChannelPolicy.requireOwnerIfOwned(actor);
        }
        return new ChannelGrant(
                new Venue(actor.workspace(), actor.channel()),
                actor.channelCreatedAt(),
                actor.inWorkspace().administers());
    }

    @POST
    @Path("/platform-admin")
    public void requirePlatformAdmin(Actor actor) {
        access.requirePlatformAdmin(actor);
    }

    @POST
    @Path("/not-banned")
    public void requireNotPlatformBanned(Actor actor) {
        access.requireNotPlatformBanned(actor);
    }

    private static Grant.Acquaintance acquaintance(Standing target) {
        if (target.isMember()) {
            return Grant.Acquaintance.MEMBER;
        }
        return target.known() ? Grant.Acquaintance.NON_MEMBER : Grant.Acquaintance.UNKNOWN;
    }
}
