package dev.gatehouse.sdk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent from a stream or a webhook. Later versions add types, so ignore those that you do not know.
 *
 * @param id the same when the event is repeated
 * @param sequence counts up within {@code source}. A stream leaves it out of the events of reports, warnings and appeals
 */
public record Event(
        String id, String type, String source, @Nullable String sequence, OffsetDateTime time, JsonNode data) {
    /** Returns the event's data if it is of that type. */
    public <T> Optional<T> as(EventType<T> wanted) {
        return type.equals(wanted.name())
                ? Optional.of(Json.MAPPER.convertValue(data, wanted.data()))
                : Optional.empty();
    }

    static Event parse(String json) {
        try {
            return Json.MAPPER.readValue(json, Event.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
