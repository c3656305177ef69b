package dev.gatehouse.moderation.feed;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.event.ChannelEvent;
import dev.gatehouse.common.event.ChannelMemberEvent;
import dev.gatehouse.common.event.InviteEvent;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.event.MemberRemoved;
import dev.gatehouse.common.event.MemberRoleChanged;
import dev.gatehouse.common.event.RolesRevoked;
import dev.gatehouse.common.event.WorkspaceEvent;
import dev.gatehouse.common.id.ChannelId;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.moderation.audit.AuditAction;
import dev.gatehouse.moderation.audit.Deed;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which events are logged, and as what. */
final class EventDeeds {
    private EventDeeds() {}

    record RoleMetadata(@Nullable Role oldRole, @Nullable Role newRole) implements Deed.Metadata {}

    record TransferMetadata(
            Role oldRole, Role newRole, @Nullable Role actorNewRole) implements Deed.Metadata {}

    record WorkspaceMetadata(
            WorkspaceEvent.State old, @JsonProperty("new") WorkspaceEvent.@Nullable State current)
            implements Deed.Metadata {}

    record ChannelMetadata(
            ChannelId channelId,
            ChannelEvent.@Nullable State old,
            @JsonProperty("new") ChannelEvent.@Nullable State current)
            implements Deed.Metadata {}

    record InviteMetadata(
            Role role,
            @Nullable String invitedEmail,
            @Nullable Long maxUses,
            @Nullable Instant expiresAt) implements Deed.Metadata {}

    record NoMetadata() implements Deed.Metadata {}

    static Optional<Deed> of(ReceivedEvent event) {
        String id = event.id();
        return Optional.ofNullable(
                switch (event.type()) {
                    case WORKSPACE_UPDATED -> updated(id, event.data(WorkspaceEvent.class));
                    case WORKSPACE_DELETED -> deleted(id, event.data(WorkspaceEvent.class));
                    case MEMBER_JOINED -> joined(id, event.data(MemberJoined.class));
                    case MEMBER_ROLE_CHANGED -> roleChanged(id, event.data(MemberRoleChanged.class));
                    case MEMBER_REMOVED -> removed(id, event.data(MemberRemoved.class));
                    case CHANNEL_CREATED -> channel(id, AuditAction.CREATE_CHANNEL, event.data(ChannelEvent.class));
                    case CHANNEL_UPDATED -> channel(id, AuditAction.UPDATE_CHANNEL, event.data(ChannelEvent.class));
                    case CHANNEL_DELETED -> channel(id, AuditAction.DELETE_CHANNEL, event.data(ChannelEvent.class));
                    case CHANNEL_MEMBER_REMOVED -> removedFromChannel(id, event.data(ChannelMemberEvent.class));
                    case INVITE_CREATED -> invite(id, AuditAction.CREATE_INVITE, event.data(InviteEvent.class));
                    case INVITE_REVOKED -> invite(id, AuditAction.REVOKE_INVITE, event.data(InviteEvent.class));
                    case USER_ROLES_REVOKED -> rolesRevoked(id, event.data(RolesRevoked.class));
                    default -> null;
                });
    }

    private static Deed updated(String id, WorkspaceEvent event) {
        WorkspaceMetadata metadata = new WorkspaceMetadata(requireNonNull(event.previous()), event.state());
        return new Deed(
                id, event.workspaceId(), event.actorId(), AuditAction.UPDATE_WORKSPACE, event.workspaceId(), metadata);
    }

    private static Deed deleted(String id, WorkspaceEvent event) {
        WorkspaceMetadata metadata = new WorkspaceMetadata(event.state(), null);
        return new Deed(
                id, event.workspaceId(), event.actorId(), AuditAction.DELETE_WORKSPACE, event.workspaceId(), metadata);
    }

    private static @Nullable Deed joined(String id, MemberJoined event) {
        if (event.cause() != MemberJoined.Cause.ADDED) {
            return null;
        }
        RoleMetadata metadata = new RoleMetadata(null, event.role());
        return new Deed(id, event.workspaceId(), event.actorId(), AuditAction.ADD_MEMBER, event.userId(), metadata);
    }

    private static Deed roleChanged(String id, MemberRoleChanged event) {
        RoleMetadata metadata = new RoleMetadata(event.previousRole(), event.role());
        MemberRoleChanged.Transfer transfer = event.transfer();
        if (transfer == null) {
            return new Deed(
                    id, event.workspaceId(), event.actorId(), AuditAction.CHANGE_ROLE, event.userId(), metadata);
        }
        // A transfer's events share its id, so only the first is logged. That is the new owner's, unless they were one
        // already.
        return new Deed(
                transfer.id(),
                event.workspaceId(),
                event.actorId(),
                AuditAction.TRANSFER_OWNERSHIP,
                transfer.toUserId(),
                new TransferMetadata(
                        event.role() == Role.OWNER ? event.previousRole() : Role.OWNER,
                        Role.OWNER,
                        transfer.fromUserId() == null ? null : Role.ADMIN));
    }

    /** Leaving is not logged, and a ban has its own entry. */
    private static @Nullable Deed removed(String id, MemberRemoved event) {
        if (event.cause() != MemberRemoved.Cause.REMOVED) {
            return null;
        }
        RoleMetadata metadata = new RoleMetadata(event.role(), null);
        return new Deed(id, event.workspaceId(), event.actorId(), AuditAction.REMOVE_MEMBER, event.userId(), metadata);
    }

    private static @Nullable Deed channel(String id, AuditAction action, ChannelEvent event) {
        if (event.automatic()) {
            return null;
        }
        ChannelMetadata metadata = action == AuditAction.DELETE_CHANNEL
                ? new ChannelMetadata(event.channelId(), event.state(), null)
                : new ChannelMetadata(event.channelId(), event.previous(), event.state());
        return new Deed(id, event.workspaceId(), event.actorId(), action, event.channelId(), metadata);
    }

    private static @Nullable Deed removedFromChannel(String id, ChannelMemberEvent event) {
        if (event.cause() != ChannelMemberEvent.Cause.REMOVED) {
            return null;
        }
        ChannelMetadata metadata = new ChannelMetadata(event.channelId(), null, null);
        return new Deed(
                id, event.workspaceId(), event.actorId(), AuditAction.REMOVE_CHANNEL_MEMBER, event.userId(), metadata);
    }

    private static Deed invite(String id, AuditAction action, InviteEvent event) {
        InviteMetadata metadata =
                new InviteMetadata(event.role(), event.invitedEmail(), event.maxUses(), event.expiresAt());
        return new Deed(id, event.workspaceId(), event.actorId(), action, event.inviteId(), metadata);
    }

    private static Deed rolesRevoked(String id, RolesRevoked event) {
        return new Deed(id, null, event.actorId(), AuditAction.REVOKE_ROLES, event.userId(), new NoMetadata());
    }
}
