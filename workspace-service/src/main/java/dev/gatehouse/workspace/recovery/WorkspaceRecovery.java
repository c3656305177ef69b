package dev.gatehouse.workspace.recovery;

import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.event.MemberRemoved;
import dev.gatehouse.common.event.MemberRoleChanged;
import dev.gatehouse.common.event.RolesRevoked;
import dev.gatehouse.common.event.Topic;
import dev.gatehouse.common.event.WorkspaceEvent;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.recovery.Differences;
import dev.gatehouse.common.recovery.Recovery;
import dev.gatehouse.workspace.activity.BlockCopies;
import dev.gatehouse.workspace.channel.ChannelRecovery;
import dev.gatehouse.workspace.directory.Directory;
import dev.gatehouse.workspace.lifecycle.Workspaces;
import dev.gatehouse.workspace.member.MemberRecovery;
import dev.gatehouse.workspace.profile.RoleRevocations;
import dev.gatehouse.workspace.restriction.RestrictionRecovery;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Brings back lost workspaces, members and channels, and enforces the sanctions that moderation-service has announced. */
@Singleton
class WorkspaceRecovery implements Recovery {
    private final Directory directory;
    private final Workspaces workspaces;
    private final MemberRecovery members;
    private final ChannelRecovery channels;
    private final RestrictionRecovery restrictions;
    private final BlockCopies blocks;
    private final Differences differences;
    private final RoleRevocations revocations;

    WorkspaceRecovery(
            Directory directory,
            Workspaces workspaces,
            MemberRecovery members,
            ChannelRecovery channels,
            RestrictionRecovery restrictions,
            BlockCopies blocks,
            Differences differences,
            RoleRevocations revocations) {
        this.directory = directory;
        this.workspaces = workspaces;
        this.members = members;
        this.channels = channels;
        this.restrictions = restrictions;
        this.blocks = blocks;
        this.differences = differences;
        this.revocations = revocations;
    }

    @Override
    public Set<Topic> ownTopics() {
        return Set.of(Topic.WORKSPACES);
    }

    @Override
    public Set<Topic> followedTopics() {
        return EnumSet.of(Topic.MODERATION, Topic.BLOCKS);
    }

    @Override
    public void begin() {
        members.outdateInvites(null);
    }

    @Override
    public void redo(ReceivedEvent lost) {
        switch (lost.type()) {
            case WORKSPACE_CREATED, WORKSPACE_UPDATED -> {
                WorkspaceEvent workspace = lost.data(WorkspaceEvent.class);
                directory.restore(workspace, lost.time());
                members.outdateInvites(workspace.workspaceId());
            }
            case WORKSPACE_DELETED -> {
                WorkspaceId workspace = lost.data(WorkspaceEvent.class).workspaceId();
                directory.drop(workspace);
                workspaces.dropContents(workspace);
            }
            case MEMBER_JOINED -> members.redo(lost.data(MemberJoined.class));
            case MEMBER_ROLE_CHANGED -> members.redo(lost.data(MemberRoleChanged.class), lost.time());
            case MEMBER_REMOVED -> members.redo(lost.data(MemberRemoved.class));
            case USER_ROLES_REVOKED -> revocations.redo(lost.data(RolesRevoked.class));
            default -> channels.redo(lost);
        }
    }

    @Override
    public void follow(List<ReceivedEvent> events) {
        for (ReceivedEvent event : events) {
            if (event.type().topic() == Topic.MODERATION) {
                restrictions.note(event);
            } else if (blocks.apply(event)) {
                differences.note("Missed " + event.type().cloudEventType(), event.id());
            }
        }
    }

    @Override
    public void finish() {
        restrictions.enforceNoted();
        members.matchBans();
    }
}
