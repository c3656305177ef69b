package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.id.ChannelRef;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ChannelAction;
import dev.gatehouse.common.internal.ChannelQuestion;
import dev.gatehouse.common.model.Venue;
import jakarta.inject.Singleton;

/**
 * Asks whether a caller may moderate, before anything is made pending. workspace-service checks again under its lock,
 * but without this first check anyone could fend off a ban by keeping commands about its target pending.
 */
@Singleton
public class Authorities {
    private final WorkspaceService workspaces;

    Authorities(WorkspaceService workspaces) {
        this.workspaces = workspaces;
    }

    public Authority inWorkspace(Caller caller, WorkspaceId workspace) {
        workspaces.authorize(caller, workspace, Action.MODERATE);
        return new Authority(caller.actor(), Venue.of(workspace), false);
    }

    public Authority inChannel(Caller caller, ChannelRef channel, boolean ownerOnly) {
        return ask(new ChannelQuestion(caller.actor(), channel, ChannelAction.MODERATE, ownerOnly));
    }

    /** A workspace's owner may lift a ban where they could not impose one. */
    public Authority toLiftInChannel(Caller caller, ChannelRef channel, boolean ownerOnly) {
        return ask(new ChannelQuestion(caller.actor(), channel, ChannelAction.MODERATE, ownerOnly, true));
    }

    private Authority ask(ChannelQuestion question) {
        return new Authority(
                question.actor(),
                workspaces.call(api -> api.authorizeInChannel(question)).venue(),
                question.ownerOnly());
    }

    public Authority onPlatform(Caller caller) {
        workspaces.run(api -> api.requirePlatformAdmin(caller.actor()));
        return new Authority(caller.actor(), Venue.PLATFORM, false);
    }
}
