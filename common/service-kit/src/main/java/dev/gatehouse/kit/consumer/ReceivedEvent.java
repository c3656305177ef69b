package dev.gatehouse.kit.consumer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.Ulids;
import java.time.Instant;
import java.util.Optional;

/** An event from Kafka whose envelope has been read. */
public final class ReceivedEvent {
    private final String id;
    private final EventType type;
    private final JsonNode envelope;
    private final ObjectMapper mapper;

    private ReceivedEvent(String id, EventType type, JsonNode envelope, ObjectMapper mapper) {
        this.id = id;
        this.type = type;
        this.envelope = envelope;
        this.mapper = mapper;
    }

    public static Optional<ReceivedEvent> read(JsonNode envelope, ObjectMapper mapper) {
        String id = Ulids.parse(envelope.path("id").asText())
                .orElseThrow(() -> new IllegalArgumentException("The event's id is not a ULID"));
        return EventType.of(envelope.path("type").asText()).map(type -> new ReceivedEvent(id, type, envelope, mapper));
    }

    /** Returns the event's ULID, which stays the same if the event is delivered twice. */
    public String id() {
        return id;
    }

    public long sequence() {
        return Long.parseLong(envelope.path("sequence").asText());
    }

    public EventType type() {
        return type;
    }

    public <T extends EventData> T data(Class<T> shape) {
        type.requirePayload(shape);
        return mapper.convertValue(envelope.path("data"), shape);
    }

    public JsonNode rawData() {
        return envelope.path("data");
    }

    public Instant time() {
        return Instant.parse(envelope.path("time").asText());
    }
}
