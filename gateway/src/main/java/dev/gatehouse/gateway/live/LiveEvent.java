package dev.gatehouse.gateway.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event from Kafka, kept as JSON. A field that this release does not know is shown only to admins. */
public final class LiveEvent {
    private static final Map<EventType, Set<String>> PUBLIC_FIELDS =
            Stream.of(EventType.values()).collect(Collectors.toMap(Function.identity(), EventType::publicFields));

    private final EventType type;
    private final JsonNode envelope;
    private final JsonNode data;
    private final Instant time;
    private final Scope scope;
    private final Map<Form, String> frames = new EnumMap<>(Form.class);
    private @Nullable Set<String> reporters;

    LiveEvent(EventType type, JsonNode envelope) {
        this.type = type;
        this.time = Instant.parse(envelope.path("time").asText());
        // A gap in the sequence would tell a listener of a report that they may not see, perhaps one about themselves.
        this.envelope = type.topic() == Topic.REPORTS && envelope instanceof ObjectNode fields
                ? fields.deepCopy().without("sequence")
                : envelope;
        this.data = envelope.path("data");
        String workspace = data.path("workspace_id").textValue();
        String channel = data.path("channel_id").textValue();
        this.scope = new Scope(
                workspace == null ? null : new WorkspaceId(workspace), channel == null ? null : new ChannelId(channel));
    }

    /** Which fields of an event's data a listener gets. */
    enum Form {
        WHOLE,
        /** The public fields, and the state before an update, which holds no reason and no invite. */
        FOR_BACK_END,
        PUBLIC,
        /** The public fields, without the moderator. */
        FOR_TARGET
    }

    public EventType type() {
        return type;
    }

    Instant time() {
        return time;
    }

    public Scope scope() {
        return scope;
    }

    /**
     * Returns the key by which the event is queued and delivered: its workspace's id, or its user's key if it has no
     * workspace, as with a platform ban.
     */
    String key() {
        return scope.workspaceId() == null
                ? keyOfUser(field("user_id"))
                : scope.workspaceId().value();
    }

    static String keyOfUser(String user) {
        return "user " + user;
    }

    /** Returns a field of the event's data as text, or an empty string if the field is absent. */
    public String field(String name) {
        return data.path(name).asText();
    }

    public boolean isAbout(UserId user) {
        return field("user_id").equals(user.value());
    }

    /**
     * Whether the user is in the audience that the event's type declares. {@code seesChannel} is about the event's
     * channel.
     */
    boolean isFor(UserId user, Visibility visibility, BooleanSupplier seesChannel) {
        boolean inWorkspace = scope.workspaceId() != null;
        return switch (type.audience()) {
            case ACTOR -> field("actor_id").equals(user.value());
            case USER -> isAbout(user);
            case ADMINS -> inWorkspace && visibility.administers();
            case REVIEWERS_AND_REPORTERS -> isWholeFor(user, visibility) || isReportedBy(user);
            case REVIEWERS_AND_USER -> isWholeFor(user, visibility) || isAbout(user);
            case MEMBERS ->
                isAbout(user)
                        || (inWorkspace
                                && (scope.channelId() == null
                                        || visibility.administers()
                                        || visibility.backEnd()
                                        || seesChannel.getAsBoolean()));
        };
    }

    /** Returns the form that a user in the audience gets. */
    Form formFor(UserId user, Visibility visibility) {
        if (isAbout(user) && namesAModerator()) {
            return Form.FOR_TARGET;
        }
        if (isWholeFor(user, visibility)) {
            return Form.WHOLE;
        }
        return visibility.backEnd() ? Form.FOR_BACK_END : Form.PUBLIC;
    }

    boolean isWholeFor(UserId user, Visibility visibility) {
        return scope.workspaceId() != null
                && switch (type.audience()) {
                    case ACTOR, USER, ADMINS, MEMBERS -> visibility.administers();
                    case REVIEWERS_AND_REPORTERS, REVIEWERS_AND_USER ->
                        !isAbout(user) && isReviewedBy(visibility.rank());
                };
    }

    /** Whether it tells of a sanction, a removal or a lifting, or of the coming and going that one causes. */
    private boolean namesAModerator() {
        Class<? extends EventData> payload = type.payload();
        return payload == SanctionEvent.class
                || payload == MemberRemoved.class
                || (payload == MemberJoined.class && field("cause").equals("added"))
                || (payload == ChannelMemberEvent.class && !field("cause").equals("added"));
    }

    private boolean isReviewedBy(@Nullable Rank rank) {
        return rank != null
                && Stream.of(Rank.values())
                        .anyMatch(needed -> needed.wireName().equals(field("reviewer_rank")) && rank.isAtLeast(needed));
    }

    private boolean isReportedBy(UserId user) {
        if (reporters == null) {
            reporters = Stream.concat(
                            Stream.of(data.path("reporter_id")),
                            data.path("reporter_ids").valueStream())
                    .map(JsonNode::asText)
                    .collect(Collectors.toSet());
        }
        return reporters.contains(user.value());
    }

    /** Returns the Server-Sent Events frame. Each form is built once and cached. */
    String frame(Form form) {
        return frames.computeIfAbsent(
                form,
                first -> "id: " + Ulids.parse(envelope.path("id").asText()).orElse("") + "\nevent: "
                        + type.cloudEventType() + "\ndata: " + cutTo(form) + "\n\n");
    }

    private JsonNode cutTo(Form form) {
        if (form == Form.WHOLE) {
            return envelope;
        }
        JsonNode copy = envelope.deepCopy();
        if (copy.path("data") instanceof ObjectNode fields) {
            fields.retain(PUBLIC_FIELDS.get(type));
            if (form == Form.FOR_TARGET && data.hasNonNull("actor_id")) {
                fields.put(
                        "actor_id",
                        new UserId(field("actor_id"))
                                .asAuthorFor(new UserId(field("user_id")))
                                .value());
            }
            if (form == Form.FOR_BACK_END && data.has("previous")) {
                fields.set("previous", data.get("previous"));
            }
        }
        return copy;
    }
}
