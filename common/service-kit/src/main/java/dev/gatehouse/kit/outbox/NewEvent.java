package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.TypedId;

/** An event to publish. Events with the same topic and key reach Kafka in the order in which they were appended. */
public record NewEvent(EventType type, TypedId key, EventData data) {
    public NewEvent {
        type.requirePayload(data.getClass());
    }
}
