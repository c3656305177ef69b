package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.rest.Internal;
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
    public AccessAnswer authorize(AccessQuestion question) {
        Standing actor = access.require(question.actor(), question.workspaceId(), question.action());
        UserId target = question.target();
        return new AccessAnswer(
                actor.administers(),
                AccessPolicy.invitableRoles(actor),
                actor.rightsRevision(),
                target == null ? null : statusOf(access.standingOf(target, actor.workspace())),
                actor.user());
    }

    @POST
    @Path("/channel")
    public ChannelAnswer authorizeInChannel(ChannelQuestion question) {
        ChannelStanding actor = channelAccess.require(
                question.actor(), question.channel(), question.lifting() ? ChannelAction.LIFT_BAN : question.action());
        if (question.ownerOnly()) {
            ChannelPolicy.requireOwnerIfOwned(actor);
        }
        return new ChannelAnswer(
                new Scope(actor.workspace(), actor.channel()),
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

    private static AccessAnswer.TargetStatus statusOf(Standing target) {
        if (target.isMember()) {
            return AccessAnswer.TargetStatus.MEMBER;
        }
        return target.known() ? AccessAnswer.TargetStatus.NON_MEMBER : AccessAnswer.TargetStatus.UNKNOWN;
    }
}
