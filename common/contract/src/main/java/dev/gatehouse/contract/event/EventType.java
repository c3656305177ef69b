package dev.gatehouse.contract.event;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every event that Gatehouse publishes, with its topic, its name, the record of its data, and who gets it live. */
public enum EventType {
    WORKSPACE_CREATED(Topic.WORKSPACES, "workspace.created", WorkspaceEvent.class, Audience.MEMBERS),
    WORKSPACE_UPDATED(Topic.WORKSPACES, "workspace.updated", WorkspaceEvent.class, Audience.MEMBERS),
    WORKSPACE_DELETED(Topic.WORKSPACES, "workspace.deleted", WorkspaceEvent.class, Audience.MEMBERS),
    MEMBER_JOINED(Topic.WORKSPACES, "member.joined", MemberJoined.class, Audience.MEMBERS),
    MEMBER_ROLE_CHANGED(Topic.WORKSPACES, "member.role_changed", MemberRoleChanged.class, Audience.MEMBERS),
    MEMBER_UPDATED(Topic.WORKSPACES, "member.updated", MemberUpdated.class, Audience.MEMBERS),
    MEMBER_REMOVED(Topic.WORKSPACES, "member.removed", MemberRemoved.class, Audience.MEMBERS),
    CHANNEL_CREATED(Topic.WORKSPACES, "channel.created", ChannelEvent.class, Audience.MEMBERS),
    CHANNEL_UPDATED(Topic.WORKSPACES, "channel.updated", ChannelEvent.class, Audience.MEMBERS),
    CHANNEL_DELETED(Topic.WORKSPACES, "channel.deleted", ChannelEvent.class, Audience.MEMBERS),
    CHANNEL_MEMBER_JOINED(Topic.WORKSPACES, "channel.member_joined", ChannelMemberEvent.class, Audience.MEMBERS),
    CHANNEL_MEMBER_REMOVED(Topic.WORKSPACES, "channel.member_removed", ChannelMemberEvent.class, Audience.MEMBERS),
    CHANNEL_KICKED(Topic.WORKSPACES, "channel.kicked", ChannelMemberEvent.class, Audience.MEMBERS),
    USER_ROLES_REVOKED(Topic.WORKSPACES, "user.roles_revoked", RolesRevoked.class, Audience.USER),
    BAN_CREATED(Topic.MODERATION, "ban.created", SanctionEvent.class, Audience.MEMBERS),
    BAN_UPDATED(Topic.MODERATION, "ban.updated", SanctionEvent.class, Audience.MEMBERS),
    BAN_LIFTED(Topic.MODERATION, "ban.lifted", SanctionEvent.class, Audience.MEMBERS),
    BAN_EXPIRED(Topic.MODERATION, "ban.expired", SanctionEvent.class, Audience.MEMBERS),
    TIMEOUT_CREATED(Topic.MODERATION, "timeout.created", SanctionEvent.class, Audience.MEMBERS),
    TIMEOUT_UPDATED(Topic.MODERATION, "timeout.updated", SanctionEvent.class, Audience.MEMBERS),
    TIMEOUT_LIFTED(Topic.MODERATION, "timeout.lifted", SanctionEvent.class, Audience.MEMBERS),
    TIMEOUT_EXPIRED(Topic.MODERATION, "timeout.expired", SanctionEvent.class, Audience.MEMBERS),
    USER_ERASED(Topic.MODERATION, "user.erased", UserErased.class, Audience.USER),

    INVITE_CREATED(Topic.INVITES, "invite.created", InviteEvent.class, Audience.ADMINS),
    INVITE_ACCEPTED(Topic.INVITES, "invite.accepted", InviteEvent.class, Audience.ADMINS),
    INVITE_REVOKED(Topic.INVITES, "invite.revoked", InviteEvent.class, Audience.ADMINS),
    BLOCK_CREATED(Topic.BLOCKS, "block.created", BlockEvent.class, Audience.ACTOR),
    BLOCK_REMOVED(Topic.BLOCKS, "block.removed", BlockEvent.class, Audience.ACTOR),

    REPORT_CREATED(Topic.REPORTS, "report.created", ReportEvent.class, Audience.REVIEWERS_AND_REPORTERS),
    CASE_ESCALATED(Topic.REPORTS, "case.escalated", CaseEvent.class, Audience.REVIEWERS_AND_REPORTERS),
    CASE_RESOLVED(Topic.REPORTS, "case.resolved", CaseEvent.class, Audience.REVIEWERS_AND_REPORTERS),
    WARNING_CREATED(Topic.REPORTS, "warning.created", WarningEvent.class, Audience.REVIEWERS_AND_USER),
    WARNING_REMOVED(Topic.REPORTS, "warning.removed", WarningEvent.class, Audience.REVIEWERS_AND_USER),
    APPEAL_CREATED(Topic.REPORTS, "appeal.created", AppealEvent.class, Audience.REVIEWERS_AND_USER),
    APPEAL_DECIDED(Topic.REPORTS, "appeal.decided", AppealEvent.class, Audience.REVIEWERS_AND_USER);

    private static final Map<String, EventType> BY_NAME =
            Stream.of(values()).collect(Collectors.toMap(EventType::cloudEventType, Function.identity()));

    private final Topic topic;
    private final String cloudEventType;
    private final Class<? extends EventData> payload;
    private final Audience audience;

    EventType(Topic topic, String name, Class<? extends EventData> payload, Audience audience) {
        this.topic = topic;
        this.cloudEventType = "gatehouse." + name;
        this.payload = payload;
        this.audience = audience;
    }

    /** Finds the type with this CloudEvents name. Returns empty for a type that a later release added. */
    public static Optional<EventType> of(String cloudEventType) {
        return Optional.ofNullable(BY_NAME.get(cloudEventType));
    }

    public Topic topic() {
        return topic;
    }

    public String cloudEventType() {
        return cloudEventType;
    }

    public Class<? extends EventData> payload() {
        return payload;
    }

    public Audience audience() {
        return audience;
    }

    /** The JSON names of the fields that are marked {@link Public}. */
    public Set<String> publicFields() {
        return Stream.of(payload.getRecordComponents())
                .filter(field -> field.isAnnotationPresent(Public.class))
                .map(EventType::jsonName)
                .collect(Collectors.toSet());
    }

    /** Throws unless {@code given} is this type's payload class. Jackson would silently convert the wrong record. */
    public void requirePayload(Class<? extends EventData> given) {
        if (given != payload) {
            throw new IllegalArgumentException(this + " carries " + payload.getSimpleName() + ", not "
                    + given.getSimpleName() + ". Use the record that EventType names for it.");
        }
    }

    private static String jsonName(RecordComponent field) {
        JsonProperty named = field.getAccessor().getAnnotation(JsonProperty.class);
        return named != null
                ? named.value()
                : field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }
}
