package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;

/** An event to publish. Events with the same topic and key reach Kafka in the order in which they were appended. */
public record NewEvent(EventType type, TypedId key, EventData data) {
    public NewEvent {
        type.requirePayload(data.getClass());
        // The gateway reads only the keys of the workspaces and users that it has streams for.
        if (data.workspaceId() == null ? !(key instanceof UserId) : !key.equals(data.workspaceId())) {
            throw new IllegalArgumentException(
                    "The key of " + type + " must be its workspace's id, or its user's if it has no workspace.");
        }
    }
}
