package dev.gatehouse.common.event;

import dev.gatehouse.common.model.SanctionKind;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public enum EventType {
    WORKSPACE_CREATED(Topic.WORKSPACES, "workspace.created"),
    WORKSPACE_UPDATED(Topic.WORKSPACES, "workspace.updated"),
    WORKSPACE_DELETED(Topic.WORKSPACES, "workspace.deleted"),
    MEMBER_JOINED(Topic.WORKSPACES, "member.joined"),
    MEMBER_ROLE_CHANGED(Topic.WORKSPACES, "member.role_changed"),
    MEMBER_REMOVED(Topic.WORKSPACES, "member.removed"),
    CHANNEL_CREATED(Topic.WORKSPACES, "channel.created"),
    CHANNEL_UPDATED(Topic.WORKSPACES, "channel.updated"),
    CHANNEL_DELETED(Topic.WORKSPACES, "channel.deleted"),
    CHANNEL_MEMBER_JOINED(Topic.WORKSPACES, "channel.member_joined"),
    CHANNEL_MEMBER_REMOVED(Topic.WORKSPACES, "channel.member_removed"),
    CHANNEL_KICKED(Topic.WORKSPACES, "channel.kicked"),
    USER_ROLES_REVOKED(Topic.WORKSPACES, "user.roles_revoked"),
    BAN_CREATED(Topic.MODERATION, "ban.created"),
    BAN_LIFTED(Topic.MODERATION, "ban.lifted"),
    BAN_EXPIRED(Topic.MODERATION, "ban.expired"),
    TIMEOUT_CREATED(Topic.MODERATION, "timeout.created"),
    TIMEOUT_LIFTED(Topic.MODERATION, "timeout.lifted"),
    TIMEOUT_EXPIRED(Topic.MODERATION, "timeout.expired"),
    INVITE_CREATED(Topic.INVITES, "invite.created"),
    INVITE_ACCEPTED(Topic.INVITES, "invite.accepted"),
    INVITE_REVOKED(Topic.INVITES, "invite.revoked"),
    BLOCK_CREATED(Topic.BLOCKS, "block.created"),
    BLOCK_REMOVED(Topic.BLOCKS, "block.removed");

    private static final Map<String, EventType> BY_NAME =
            Stream.of(values()).collect(Collectors.toMap(EventType::cloudEventType, Function.identity()));

    private final Topic topic;
    private final String cloudEventType;

    EventType(Topic topic, String name) {
        this.topic = topic;
        this.cloudEventType = "gatehouse." + name;
    }

    /** Empty for a type that a later version added. */
    public static Optional<EventType> of(String cloudEventType) {
        return Optional.ofNullable(BY_NAME.get(cloudEventType));
    }

    public Topic topic() {
        return topic;
    }

    public String cloudEventType() {
        return cloudEventType;
    }

    /** For the types of the moderation topic. */
    public SanctionKind sanctionKind() {
        return name().startsWith("BAN_") ? SanctionKind.BAN : SanctionKind.TIMEOUT;
    }
}
