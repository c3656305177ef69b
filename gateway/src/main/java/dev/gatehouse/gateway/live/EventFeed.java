package dev.gatehouse.gateway.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.runtime.tracing.Traces;
import io.opentelemetry.api.trace.Span;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Feeds events from Kafka to the {@link Hub}. Each replica has its own consumer group, and so reads every event. */
@Singleton
class EventFeed {
    // Recent event ids, for dropping duplicates. Socket.IO payloads have no id, so clients cannot do that themselves.
    private final Cache<String, Boolean> seen =
            Caffeine.newBuilder().maximumSize(20_000).build();
    private final Hub hub;
    private final ObjectMapper mapper;
    private final Traces traces;

    private final StartPosition position;

    EventFeed(Hub hub, ObjectMapper mapper, Traces traces, @Identifier("start-position") StartPosition position) {
        this.position = position;
        this.traces = traces;
        this.hub = hub;
        this.mapper = mapper;
    }

    @Blocking
    @Incoming("live-events")
    CompletionStage<Void> receive(KafkaRecordBatch<String, String> batch) {
        List<Span> spans = traces.continueFrom(batch);
        Set<String> wanted = hub.keys();
        for (KafkaRecord<String, String> record : batch) {
            if (wanted.contains(record.getKey())) {
                read(record.getPayload()).ifPresent(hub::publish);
            }
            position.passed(record);
        }
        spans.forEach(Span::end);
        return batch.ack();
    }

    /**
     * Returns empty for a duplicate, for an unreadable record (which the services dead-letter), and for an unknown type
     * (whose audience is not known).
     */
    private Optional<LiveEvent> read(@Nullable String record) {
        try {
            JsonNode envelope = mapper.readTree(record == null ? "" : record);
            return EventType.of(envelope.path("type").asText())
                    .filter(type -> seen.asMap().putIfAbsent(envelope.path("id").asText(), true) == null)
                    .map(type -> new LiveEvent(type, envelope));
        } catch (JsonProcessingException | DateTimeException e) {
            return Optional.empty();
        }
    }
}
