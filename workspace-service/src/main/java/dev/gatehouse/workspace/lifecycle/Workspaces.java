package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.purge.WorkspacePurge;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.channel.ChannelDeletions;
import dev.gatehouse.workspace.channel.Channels;
import dev.gatehouse.workspace.deletion.DeletionNotices;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.member.OwnerRules;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.naming.Name;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Workspaces {
    private final Access access;
    private final WorkspaceStore store;
    private final Roster roster;
    private final Channels channels;

    private final WorkspacePurge purge;
    private final Json json;
    private final OwnerRules owners;
    private final ChannelDeletions channelDeletions;
    private final IdempotencyKeys keys;
    private final DeletionNotices notices;

    Workspaces(
            Access access,
            WorkspaceStore store,
            Roster roster,
            Channels channels,
            WorkspacePurge purge,
            Json json,
            OwnerRules owners,
            ChannelDeletions channelDeletions,
            IdempotencyKeys keys,
            DeletionNotices notices) {
        this.json = json;
        this.access = access;
        this.store = store;
        this.roster = roster;
        this.channels = channels;

        this.purge = purge;
        this.owners = owners;
        this.channelDeletions = channelDeletions;
        this.keys = keys;
        this.notices = notices;
    }

    WorkspaceView get(Actor caller, WorkspaceId id) {
        StandingReader.StandingWithWorkspace found = access.requireView(caller, id);
        return found.view(found.standing().role(), json);
    }

    /** {@code settings} turns the default settings into the workspace's own. */
    @Transactional
    public WorkspaceView create(
            Actor caller, Name name, UnaryOperator<WorkspaceSettings> settings, @Nullable IdempotencyKey key) {
        access.queueToCreate(caller);
        Actor actor = access.requireNotPlatformBanned(caller);
        return keys.once(key, WorkspaceView.class, () -> found(actor, name, settings));
    }

    private WorkspaceView found(Actor actor, Name name, UnaryOperator<WorkspaceSettings> settings) {
        UserId creator = actor.id();
        AccessPolicy.raise(owners.refusalOfQuota(actor, creator));
        WorkspaceId id = store.create(creator, name, settings);
        channels.createGeneral(creator, id);
        roster.admit(List.of(new MemberJoined(id, creator, creator, Role.OWNER, MemberJoined.Cause.CREATED, null)));
        return store.view(id, Role.OWNER);
    }

    @Transactional
    WorkspaceView update(Actor caller, WorkspaceId id, UnaryOperator<WorkspaceEvent.State> edit) {
        Standing actor = access.lockAndRequire(caller, id, Action.UPDATE_WORKSPACE);
        store.update(caller.id(), id, edit);
        return store.view(id, actor.role());
    }

    @Transactional
    void delete(Actor caller, WorkspaceId id, String confirmedName) {
        access.lockAndRequire(caller, id, Action.DELETE_WORKSPACE);
        delete(caller.id(), id, confirmedName);
    }

    /** Deletes a workspace whose last member is being erased. The caller holds its lock. */
    public void deleteEmpty(UserId actor, WorkspaceId id) {
        delete(actor, id, store.view(id, null).name());
    }

    private void delete(UserId actor, WorkspaceId id, String confirmedName) {
        channelDeletions.publishAll(id);
        store.delete(actor, id, confirmedName);
        purge.begin(id);
        notices.post(id);
    }
}
