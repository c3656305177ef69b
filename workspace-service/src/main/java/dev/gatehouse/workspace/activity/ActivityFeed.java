package dev.gatehouse.workspace.activity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.kit.consumer.EventReceiver;
import dev.gatehouse.runtime.input.Fields;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Consumes the chat server's activity reports and moderation-service's block events from Kafka. */
@Singleton
class ActivityFeed {

    private final EventReceiver receiver;
    private final ActivityLog log;
    private final ObjectMapper mapper;
    private final BlockCopies blocks;

    ActivityFeed(EventReceiver receiver, ActivityLog log, ObjectMapper mapper, BlockCopies blocks) {
        this.receiver = receiver;
        this.log = log;
        this.mapper = mapper;
        this.blocks = blocks;
    }

    @Blocking
    @Incoming("chat-activity")
    CompletionStage<Void> receiveReports(KafkaRecordBatch<byte[], byte[]> batch) {
        return receiver.receive(
                batch,
                events -> log.record(events.stream().map(this::toActivity).toList()));
    }

    @Blocking
    @Incoming("block-events")
    CompletionStage<Void> receiveBlocks(KafkaRecordBatch<byte[], byte[]> batch) {
        return receiver.receiveEvents(
                batch, events -> QuarkusTransaction.requiringNew().run(() -> events.forEach(blocks::apply)));
    }

    private Activity toActivity(JsonNode event) {
        ActivityReport report = mapper.convertValue(event.required("data"), ActivityReport.class);
        return Fields.required("data", report).toActivity("", event.path("type").textValue());
    }
}
