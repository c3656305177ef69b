package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.model.Scope;
import jakarta.inject.Singleton;

/**
 * Checks that a caller may moderate, before any command is reserved. workspace-service checks again under its lock.
 * Without this first check, anyone could prevent a ban by keeping commands pending for its target.
 */
@Singleton
public class Moderators {
    private final WorkspaceService workspaces;

    Moderators(WorkspaceService workspaces) {
        this.workspaces = workspaces;
    }

    public Moderator inWorkspace(Caller caller, WorkspaceId workspace) {
        workspaces.authorize(caller, workspace, Action.MODERATE);
        return new Moderator(caller.actor(), Scope.of(workspace), false);
    }

    /** Checks the right to list a workspace's sanctions, and returns whether the caller may also see their reasons. */
    public boolean requireMayList(Caller caller, WorkspaceId workspace) {
        return workspaces.authorize(caller, workspace, Action.LIST_SANCTIONS).administers();
    }

    public Moderator inChannel(Caller caller, ChannelRef channel, boolean ownerOnly) {
        return ask(new ChannelQuestion(caller.actor(), channel, ChannelAction.MODERATE, ownerOnly));
    }

    /** Checks the right to lift a channel ban, which a workspace's owner has even where they may not impose one. */
    public Moderator toLiftInChannel(Caller caller, ChannelRef channel, boolean ownerOnly) {
        return ask(mayLift(caller, channel, ownerOnly));
    }

    public static ChannelQuestion mayLift(Caller caller, ChannelRef channel, boolean ownerOnly) {
        return new ChannelQuestion(caller.actor(), channel, ChannelAction.LIFT_BAN, ownerOnly);
    }

    private Moderator ask(ChannelQuestion question) {
        return new Moderator(question.actor(), workspaces.authorize(question).scope(), question.ownerOnly());
    }

    public Moderator onPlatform(Caller caller) {
        workspaces.run(api -> api.requirePlatformAdmin(caller.actor()));
        return new Moderator(caller.actor(), Scope.PLATFORM, false);
    }
}
