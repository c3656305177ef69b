package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.event.WorkspaceEvent;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.json.Json;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.common.model.WorkspaceSettings;
import dev.gatehouse.common.model.WorkspaceView;
import dev.gatehouse.common.purge.WorkspacePurge;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.Standings;
import dev.gatehouse.workspace.channel.ChannelDeletions;
import dev.gatehouse.workspace.channel.Channels;
import dev.gatehouse.workspace.directory.Directory;
import dev.gatehouse.workspace.icon.Icons;
import dev.gatehouse.workspace.member.OwnerRules;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.naming.Name;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.UnaryOperator;

@ApplicationScoped
public class Workspaces {
    private final Access access;
    private final Directory directory;
    private final Roster roster;
    private final Channels channels;
    private final Icons icons;
    private final WorkspacePurge purge;
    private final Json json;
    private final OwnerRules owners;
    private final ChannelDeletions channelDeletions;

    Workspaces(
            Access access,
            Directory directory,
            Roster roster,
            Channels channels,
            Icons icons,
            WorkspacePurge purge,
            Json json,
            OwnerRules owners,
            ChannelDeletions channelDeletions) {
        this.json = json;
        this.access = access;
        this.directory = directory;
        this.roster = roster;
        this.channels = channels;
        this.icons = icons;
        this.purge = purge;
        this.owners = owners;
        this.channelDeletions = channelDeletions;
    }

    WorkspaceView get(Actor caller, WorkspaceId id) {
        Standings.Described found = access.requireView(caller, id);
        WorkspaceSettings settings = found.standing().settings();
        return new WorkspaceView(
                id,
                found.name(),
                found.slug(),
                found.iconUrl(),
                json.write(settings),
                settings,
                found.standing().role(),
                found.createdAt(),
                found.updatedAt());
    }

    @Transactional
    public WorkspaceView create(Actor caller, Name name) {
        access.awaitTurnToCreate(caller);
        UserId creator = caller.id();
        AccessPolicy.raise(owners.refusalOfQuota(access.requireNotPlatformBanned(caller), creator));
        WorkspaceId id = directory.create(creator, name);
        channels.createGeneral(creator, id);
        roster.admit(id, List.of(new MemberJoined(id, creator, creator, Role.OWNER, MemberJoined.Cause.CREATED, null)));
        return directory.view(id, Role.OWNER);
    }

    @Transactional
    WorkspaceView update(Actor caller, WorkspaceId id, UnaryOperator<WorkspaceEvent.State> edit) {
        Standing actor = access.lockAndRequire(caller, id, Action.UPDATE_WORKSPACE);
        directory.update(caller.id(), id, edit);
        return directory.view(id, actor.role());
    }

    @Transactional
    void delete(Actor caller, WorkspaceId id, String confirmedName) {
        access.lockAndRequire(caller, id, Action.DELETE_WORKSPACE);
        channelDeletions.announceAll(id);
        directory.delete(caller.id(), id, confirmedName);
        dropContents(id);
    }

    public void dropContents(WorkspaceId id) {
        // Its link needs no token, so the icon cannot wait for the purge.
        icons.drop(id);
        channels.dropAll(id);
        purge.schedule(id);
    }
}
