package dev.gatehouse.kit.outbox;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.db.Row;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event that the broker has not confirmed yet. */
record OutboxRow(
        long id,
        Topic topic,
        String key,
        long sequence,
        String eventId,
        String type,
        Instant time,
        @Nullable String traceparent,
        String data) {

    static OutboxRow from(Row row) {
        return new OutboxRow(
                row.number("id"),
                row.constant("topic", Topic.class),
                row.text("record_key"),
                row.number("sequence"),
                row.text("event_id"),
                row.text("type"),
                row.time("occurred_at"),
                row.textOrNull("traceparent"),
                row.text("data"));
    }

    String source() {
        return topic.source(key);
    }

    CloudEvent toCloudEvent() {
        String digits = Long.toString(sequence);
        String padded = "0".repeat(20 - digits.length()) + digits;
        return new CloudEvent("1.0", eventId, source(), type, time, "application/json", padded, data);
    }

    /** CloudEvents 1.0 in its structured JSON form. */
    record CloudEvent(
            String specversion,
            String id,
            String source,
            String type,
            Instant time,
            String datacontenttype,
            String sequence,
            @JsonRawValue String data) {}
}
