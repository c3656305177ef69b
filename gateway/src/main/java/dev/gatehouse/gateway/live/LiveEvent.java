package dev.gatehouse.gateway.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.id.ChannelId;
import dev.gatehouse.common.id.Ulids;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.model.Venue;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event from Kafka, kept as JSON so that fields which this version does not know pass through. */
public final class LiveEvent {
    // What only admins may see.
    private static final List<String> ADMIN_FIELDS = List.of("reason", "reason_detail", "invite_id", "previous");

    private final EventType type;
    private final JsonNode envelope;
    private final JsonNode data;
    private final Instant time;
    private final Venue venue;
    private @Nullable String whole;
    private @Nullable String cut;

    LiveEvent(EventType type, JsonNode envelope) {
        this.type = type;
        this.time = Instant.parse(envelope.path("time").asText());
        this.envelope = envelope;
        this.data = envelope.path("data");
        String workspace = data.path("workspace_id").textValue();
        String channel = data.path("channel_id").textValue();
        this.venue = new Venue(
                workspace == null ? null : new WorkspaceId(workspace), channel == null ? null : new ChannelId(channel));
    }

    public EventType type() {
        return type;
    }

    Instant time() {
        return time;
    }

    public Venue venue() {
        return venue;
    }

    /** Its workspace's id. An event that has no workspace, such as a platform ban, goes to its user. */
    String key() {
        return venue.workspaceId() == null
                ? keyOfUser(field("user_id"))
                : venue.workspaceId().value();
    }

    static String keyOfUser(String user) {
        return "user " + user;
    }

    /** Empty where the event has no such field. */
    public String field(String name) {
        return data.path(name).asText();
    }

    public boolean isAbout(UserId user) {
        return field("user_id").equals(user.value());
    }

    /** The Server-Sent Events frame. Each form is made once, however many get it. */
    String frame(boolean forAdmin) {
        if (forAdmin) {
            whole = whole == null ? frame(envelope) : whole;
            return whole;
        }
        if (cut == null) {
            JsonNode copy = envelope.deepCopy();
            if (copy.path("data") instanceof ObjectNode fields) {
                fields.remove(ADMIN_FIELDS);
            }
            cut = frame(copy);
        }
        return cut;
    }

    private String frame(JsonNode json) {
        return "id: " + Ulids.parse(envelope.path("id").asText()).orElse("") + "\nevent: " + type.cloudEventType()
                + "\ndata: " + json + "\n\n";
    }
}
