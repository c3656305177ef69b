package dev.gatehouse.moderation.audit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.InviteEvent;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.event.MemberUpdated;
import dev.gatehouse.contract.event.RoleRevocationEvent;
import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the other services' events into audit entries. Each of their event types must be in {@link #LOGGED} or
 * {@link #NOT_LOGGED}.
 */
final class AuditedEvents {
    static final Map<EventType, Mapping<?>> LOGGED = Map.ofEntries(
            logged(EventType.WORKSPACE_UPDATED, WorkspaceEvent.class, AuditedEvents::updated),
            logged(EventType.WORKSPACE_DELETED, WorkspaceEvent.class, AuditedEvents::deleted),
            logged(EventType.MEMBER_JOINED, MemberJoined.class, AuditedEvents::joined),
            logged(EventType.MEMBER_ROLE_CHANGED, MemberRoleChanged.class, AuditedEvents::roleChanged),
            detailed(EventType.MEMBER_UPDATED, MemberUpdated.class, AuditedEvents::memberUpdated),
            detailed(EventType.MEMBER_REMOVED, MemberRemoved.class, AuditedEvents::removed),
            logged(
                    EventType.CHANNEL_CREATED,
                    ChannelEvent.class,
                    (id, event) -> channel(id, AuditAction.CREATE_CHANNEL, event)),
            logged(
                    EventType.CHANNEL_UPDATED,
                    ChannelEvent.class,
                    (id, event) -> channel(id, AuditAction.UPDATE_CHANNEL, event)),
            logged(
                    EventType.CHANNEL_DELETED,
                    ChannelEvent.class,
                    (id, event) -> channel(id, AuditAction.DELETE_CHANNEL, event)),
            logged(EventType.CHANNEL_MEMBER_JOINED, ChannelMemberEvent.class, AuditedEvents::addedToChannel),
            logged(EventType.CHANNEL_MEMBER_REMOVED, ChannelMemberEvent.class, AuditedEvents::removedFromChannel),
            logged(
                    EventType.INVITE_CREATED,
                    InviteEvent.class,
                    (id, event) -> invite(id, AuditAction.CREATE_INVITE, event)),
            logged(
                    EventType.INVITE_ADOPTED,
                    InviteEvent.class,
                    (id, event) -> invite(id, AuditAction.ADOPT_INVITE, event)),
            logged(
                    EventType.INVITE_REVOKED,
                    InviteEvent.class,
                    (id, event) -> invite(id, AuditAction.REVOKE_INVITE, event)),
            logged(EventType.USER_ROLES_REVOKED, RoleRevocationEvent.class, AuditedEvents::rolesRevoked));
    static final Set<EventType> NOT_LOGGED =
            Set.of(EventType.WORKSPACE_CREATED, EventType.CHANNEL_KICKED, EventType.INVITE_ACCEPTED);

    private AuditedEvents() {}

    /**
     * Makes the entry for an event, or returns null if that event is not logged. The entry takes the event's id, so
     * that a repeated event adds nothing.
     */
    interface EntryMaker<T> {
        @Nullable
        NewAuditEntry entry(String id, T event);
    }

    /** An {@link EntryMaker} for an event that may name an {@link AuditDetail}. {@code details} has them by id. */
    interface DetailedEntryMaker<T> {
        @Nullable
        NewAuditEntry entry(String id, T event, Map<String, AuditDetail> details);
    }

    record Mapping<T extends EventData>(Class<T> payload, DetailedEntryMaker<T> maker) {

        @Nullable
        NewAuditEntry entry(ReceivedEvent event, Map<String, AuditDetail> details) {
            return maker.entry(event.id(), event.data(payload), details);
        }
    }

    record RemovalMetadata(Role oldRole, @Nullable String note) implements NewAuditEntry.Metadata {}

    record NicknameMetadata(
            @Nullable String oldNickname, @Nullable String newNickname) implements NewAuditEntry.Metadata {}

    record PauseMetadata(@Nullable Instant until) implements NewAuditEntry.Metadata {}

    record RoleMetadata(@Nullable Role oldRole, @Nullable Role newRole) implements NewAuditEntry.Metadata {}

    record TransferMetadata(
            Role oldRole, Role newRole, @Nullable Role actorNewRole) implements NewAuditEntry.Metadata {}

    record WorkspaceMetadata(
            WorkspaceEvent.State old, @JsonProperty("new") WorkspaceEvent.@Nullable State current)
            implements NewAuditEntry.Metadata {}

    record ChannelMetadata(
            ChannelId channelId,
            ChannelEvent.@Nullable State old,
            @JsonProperty("new") ChannelEvent.@Nullable State current)
            implements NewAuditEntry.Metadata {}

    record InviteMetadata(
            Role role,
            @Nullable String invitedEmail,
            @Nullable Long maxUses,
            @Nullable Instant expiresAt,
            @Nullable String label,
            UserId createdBy,
            @Nullable UserId firstCreatedBy)
            implements NewAuditEntry.Metadata {}

    record NoMetadata() implements NewAuditEntry.Metadata {}

    static Optional<NewAuditEntry> entryFor(ReceivedEvent event, Map<String, AuditDetail> details) {
        return Optional.ofNullable(LOGGED.get(event.type())).map(mapping -> mapping.entry(event, details));
    }

    /** Returns the id of the {@link AuditDetail} that the event's entry needs, if it needs one. */
    static Optional<String> detailOf(ReceivedEvent event) {
        if (event.type() == EventType.MEMBER_UPDATED) {
            return Optional.of(event.data(MemberUpdated.class).detailId());
        }
        return Optional.ofNullable(
                event.type() == EventType.MEMBER_REMOVED
                        ? event.data(MemberRemoved.class).detailId()
                        : null);
    }

    private static <T extends EventData> Map.Entry<EventType, Mapping<?>> logged(
            EventType type, Class<T> payload, EntryMaker<T> maker) {
        return detailed(type, payload, (id, event, details) -> maker.entry(id, event));
    }

    private static <T extends EventData> Map.Entry<EventType, Mapping<?>> detailed(
            EventType type, Class<T> payload, DetailedEntryMaker<T> maker) {
        type.requirePayload(payload);
        return Map.entry(type, new Mapping<>(payload, maker));
    }

    private static NewAuditEntry updated(String id, WorkspaceEvent event) {
        WorkspaceEvent.State old = requireNonNull(event.previous());
        Instant until = event.invitesPausedUntil();
        if (!old.equals(event.state()) && old.withInvitesPausedUntil(until).equals(event.state())) {
            AuditAction action = until == null ? AuditAction.RESUME_INVITES : AuditAction.PAUSE_INVITES;
            return new NewAuditEntry(
                    id, event.workspaceId(), event.actorId(), action, event.workspaceId(), new PauseMetadata(until));
        }
        WorkspaceMetadata metadata = new WorkspaceMetadata(old, event.state());
        return new NewAuditEntry(
                id, event.workspaceId(), event.actorId(), AuditAction.UPDATE_WORKSPACE, event.workspaceId(), metadata);
    }

    private static NewAuditEntry deleted(String id, WorkspaceEvent event) {
        WorkspaceMetadata metadata = new WorkspaceMetadata(event.state(), null);
        return new NewAuditEntry(
                id, event.workspaceId(), event.actorId(), AuditAction.DELETE_WORKSPACE, event.workspaceId(), metadata);
    }

    private static @Nullable NewAuditEntry joined(String id, MemberJoined event) {
        if (event.cause() != MemberJoined.Cause.ADDED) {
            return null;
        }
        RoleMetadata metadata = new RoleMetadata(null, event.role());
        return new NewAuditEntry(
                id, event.workspaceId(), event.actorId(), AuditAction.ADD_MEMBER, event.userId(), metadata);
    }

    private static NewAuditEntry roleChanged(String id, MemberRoleChanged event) {
        RoleMetadata metadata = new RoleMetadata(event.previousRole(), event.role());
        MemberRoleChanged.Transfer transfer = event.transfer();
        if (transfer == null) {
            return new NewAuditEntry(
                    id, event.workspaceId(), event.actorId(), AuditAction.CHANGE_ROLE, event.userId(), metadata);
        }
        // A transfer has up to two events. Both map to an entry with the transfer's id, so only the first is logged.
        // The first is the new owner's promotion, or the old owner's demotion if the new one was an owner already.
        return new NewAuditEntry(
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

    private static NewAuditEntry memberUpdated(String id, MemberUpdated event, Map<String, AuditDetail> details) {
        AuditDetail detail = details.get(event.detailId());
        NewAuditEntry.Metadata metadata =
                detail == null ? new NoMetadata() : new NicknameMetadata(detail.oldNickname(), detail.newNickname());
        return new NewAuditEntry(
                id, event.workspaceId(), event.actorId(), AuditAction.UPDATE_MEMBER, event.userId(), metadata);
    }

    /** Logs only removals by someone else. Leaving is not logged, and a ban has its own entry. */
    private static @Nullable NewAuditEntry removed(String id, MemberRemoved event, Map<String, AuditDetail> details) {
        if (event.cause() != MemberRemoved.Cause.REMOVED) {
            return null;
        }
        AuditDetail detail = event.detailId() == null ? null : details.get(event.detailId());
        RemovalMetadata metadata = new RemovalMetadata(event.role(), detail == null ? null : detail.note());
        return new NewAuditEntry(
                id, event.workspaceId(), event.actorId(), AuditAction.REMOVE_MEMBER, event.userId(), metadata);
    }

    private static @Nullable NewAuditEntry channel(String id, AuditAction action, ChannelEvent event) {
        if (event.automatic()) {
            return null;
        }
        ChannelMetadata metadata = action == AuditAction.DELETE_CHANNEL
                ? new ChannelMetadata(event.channelId(), event.state(), null)
                : new ChannelMetadata(event.channelId(), event.previous(), event.state());
        return new NewAuditEntry(id, event.workspaceId(), event.actorId(), action, event.channelId(), metadata);
    }

    private static @Nullable NewAuditEntry addedToChannel(String id, ChannelMemberEvent event) {
        return Boolean.TRUE.equals(event.byOutsider())
                ? channelMember(id, AuditAction.ADD_CHANNEL_MEMBER, event)
                : null;
    }

    private static @Nullable NewAuditEntry removedFromChannel(String id, ChannelMemberEvent event) {
        return event.cause() == ChannelMemberEvent.Cause.REMOVED
                ? channelMember(id, AuditAction.REMOVE_CHANNEL_MEMBER, event)
                : null;
    }

    private static NewAuditEntry channelMember(String id, AuditAction action, ChannelMemberEvent event) {
        ChannelMetadata metadata = new ChannelMetadata(event.channelId(), null, null);
        return new NewAuditEntry(id, event.workspaceId(), event.actorId(), action, event.userId(), metadata);
    }

    private static NewAuditEntry invite(String id, AuditAction action, InviteEvent event) {
        InviteMetadata metadata = new InviteMetadata(
                event.role(),
                event.invitedEmail(),
                event.maxUses(),
                event.expiresAt(),
                event.label(),
                event.createdBy(),
                event.firstCreatedBy());
        return new NewAuditEntry(id, event.workspaceId(), event.actorId(), action, event.inviteId(), metadata);
    }

    private static NewAuditEntry rolesRevoked(String id, RoleRevocationEvent event) {
        return new NewAuditEntry(id, null, event.actorId(), AuditAction.REVOKE_ROLES, event.userId(), new NoMetadata());
    }
}
