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

/**
 * Every event that Gatehouse publishes, with its topic, the record of its data, who gets it live, and what it means.
 * {@code EventListsTest} writes the lists in the AsyncAPI document, the Java SDK and the manual from these constants.
 */
public enum EventType {
    WORKSPACE_CREATED(Topic.WORKSPACES, WorkspaceEvent.class, Audience.MEMBERS, "A workspace was created."),
    WORKSPACE_UPDATED(
            Topic.WORKSPACES,
            WorkspaceEvent.class,
            Audience.MEMBERS,
            "Its name, icon or settings changed, or its invites were paused or resumed."),
    WORKSPACE_DELETED(
            Topic.WORKSPACES, WorkspaceEvent.class, Audience.MEMBERS, "It is gone, with its members and channels."),
    MEMBER_JOINED(Topic.WORKSPACES, MemberJoined.class, Audience.MEMBERS, "A user became a member."),
    MEMBER_ROLE_CHANGED(Topic.WORKSPACES, MemberRoleChanged.class, Audience.MEMBERS, "A member's role changed."),
    MEMBER_UPDATED(Topic.WORKSPACES, MemberUpdated.class, Audience.MEMBERS, "A moderator changed a member's nickname."),
    MEMBER_REMOVED(Topic.WORKSPACES, MemberRemoved.class, Audience.MEMBERS, "A membership ended."),
    CHANNEL_CREATED(Topic.WORKSPACES, ChannelEvent.class, Audience.MEMBERS, "A channel was created."),
    CHANNEL_UPDATED(Topic.WORKSPACES, ChannelEvent.class, Audience.MEMBERS, "A channel changed."),
    CHANNEL_DELETED(
            Topic.WORKSPACES, ChannelEvent.class, Audience.MEMBERS, "A channel is gone, with its members and bans."),
    CHANNEL_MEMBER_JOINED(Topic.WORKSPACES, ChannelMemberEvent.class, Audience.MEMBERS, "A user entered a channel."),
    CHANNEL_MEMBER_REMOVED(Topic.WORKSPACES, ChannelMemberEvent.class, Audience.MEMBERS, "A user is out of a channel."),
    CHANNEL_KICKED(
            Topic.WORKSPACES,
            ChannelMemberEvent.class,
            Audience.MEMBERS,
            "Someone who is not in the channel was put out of its Socket.IO room."),
    USER_ROLES_REVOKED(
            Topic.WORKSPACES,
            RoleRevocationEvent.class,
            Audience.USER,
            "A platform admin revoked the user's platform roles."),
    BAN_CREATED(Topic.MODERATION, SanctionEvent.class, Audience.MEMBERS, "A ban began."),
    BAN_UPDATED(
            Topic.MODERATION,
            SanctionEvent.class,
            Audience.MEMBERS,
            "A ban's end, hiding or grounds changed. The event has the new values."),
    BAN_LIFTED(Topic.MODERATION, SanctionEvent.class, Audience.MEMBERS, "A ban was lifted or replaced."),
    BAN_EXPIRED(Topic.MODERATION, SanctionEvent.class, Audience.MEMBERS, "A ban ran out."),
    TIMEOUT_CREATED(Topic.MODERATION, SanctionEvent.class, Audience.MEMBERS, "A timeout began."),
    TIMEOUT_UPDATED(
            Topic.MODERATION,
            SanctionEvent.class,
            Audience.MEMBERS,
            "A timeout's end or grounds changed. The event has the new values."),
    TIMEOUT_LIFTED(Topic.MODERATION, SanctionEvent.class, Audience.MEMBERS, "A timeout was lifted or replaced."),
    TIMEOUT_EXPIRED(Topic.MODERATION, SanctionEvent.class, Audience.MEMBERS, "A timeout ran out."),
    USER_ERASED(
            Topic.MODERATION,
            UserErased.class,
            Audience.USER,
            "A user's erasure began. Erase what you hold about them too."),

    INVITE_CREATED(Topic.INVITES, InviteEvent.class, Audience.ADMINS, "An invite was created."),
    INVITE_ACCEPTED(Topic.INVITES, InviteEvent.class, Audience.ADMINS, "It admitted a user, with the role given here."),
    INVITE_ADOPTED(Topic.INVITES, InviteEvent.class, Audience.ADMINS, "An admin took it over, and is now its creator."),
    INVITE_REVOKED(Topic.INVITES, InviteEvent.class, Audience.ADMINS, "It was revoked."),
    BLOCK_CREATED(Topic.BLOCKS, BlockEvent.class, Audience.ACTOR, "A user was blocked."),
    BLOCK_REMOVED(Topic.BLOCKS, BlockEvent.class, Audience.ACTOR, "A user was unblocked."),

    REPORT_CREATED(Topic.REPORTS, ReportEvent.class, Audience.REVIEWERS_AND_REPORTERS, "Someone was reported."),
    CASE_ESCALATED(
            Topic.REPORTS,
            CaseEvent.class,
            Audience.REVIEWERS_AND_REPORTERS,
            "A case was handed to the platform admins."),
    CASE_RESOLVED(
            Topic.REPORTS,
            CaseEvent.class,
            Audience.REVIEWERS_AND_REPORTERS,
            "A case was closed. One with over 500 reporters has several such events."),
    WARNING_CREATED(Topic.REPORTS, WarningEvent.class, Audience.REVIEWERS_AND_USER, "Someone was warned."),
    WARNING_REMOVED(
            Topic.REPORTS, WarningEvent.class, Audience.REVIEWERS_AND_USER, "A warning was removed before it lapsed."),
    APPEAL_CREATED(Topic.REPORTS, AppealEvent.class, Audience.REVIEWERS_AND_USER, "Someone appealed."),
    APPEAL_DECIDED(Topic.REPORTS, AppealEvent.class, Audience.REVIEWERS_AND_USER, "An appeal was granted or denied.");

    private static final Map<String, EventType> BY_NAME =
            Stream.of(values()).collect(Collectors.toMap(EventType::cloudEventType, Function.identity()));

    private final Topic topic;
    private final String cloudEventType;
    private final Class<? extends EventData> payload;
    private final Audience audience;
    private final String summary;

    EventType(Topic topic, Class<? extends EventData> payload, Audience audience, String summary) {
        this.topic = topic;
        this.cloudEventType = "gatehouse." + shortName();
        this.payload = payload;
        this.audience = audience;
        this.summary = summary;
    }

    /** Finds the type with this CloudEvents name. Returns empty for an unknown name. */
    public static Optional<EventType> of(String cloudEventType) {
        return Optional.ofNullable(BY_NAME.get(cloudEventType));
    }

    public Topic topic() {
        return topic;
    }

    /** {@code MEMBER_ROLE_CHANGED} is published as {@code member.role_changed}. */
    public String shortName() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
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

    public String summary() {
        return summary;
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
