package dev.gatehouse.kit.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.runtime.tracing.Traces;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Sends events to Kafka in the order given. {@link TopicWatch} opens and closes its producer. */
@Singleton
class EventPublisher {
    private static final byte[] CONTENT_TYPE = "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8);
    private static final Map<String, Object> PRODUCER = Map.of(
            // A broker's quotas and the labels of the producer's metrics go by this name.
            ProducerConfig.CLIENT_ID_CONFIG,
            "kafka-producer-outbox",
            ProducerConfig.ACKS_CONFIG,
            "all",
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
            true,
            ProducerConfig.LINGER_MS_CONFIG,
            1,
            ProducerConfig.BATCH_SIZE_CONFIG,
            128 * 1024,
            ProducerConfig.MAX_BLOCK_MS_CONFIG,
            2000,
            // Sends never time out, because a later event could overtake one that did.
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
            Integer.MAX_VALUE);

    /* Handing a record to the producer can block, and the relay must keep its transaction alive meanwhile. */
    private final ExecutorService sender = Executors.newSingleThreadExecutor();
    private final Map<String, Object> settings = new HashMap<>(PRODUCER);
    private final Json json;
    private final MeterRegistry metrics;
    private volatile @Nullable Opened opened;

    EventPublisher(
            @Identifier("default-kafka-broker") Map<String, Object> connection, Json json, MeterRegistry metrics) {
        settings.putAll(connection);
        this.json = json;
        this.metrics = metrics;
    }

    private record Opened(Producer<String, String> producer, KafkaClientMetrics meters) {}

    /** Creates a producer unless there is one. */
    synchronized void open() {
        if (opened == null) {
            Producer<String, String> producer =
                    new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
            KafkaClientMetrics meters = new KafkaClientMetrics(producer);
            opened = new Opened(producer, meters);
            meters.bindTo(metrics);
        }
    }

    /** Drops the producer, which fails every send that is under way. */
    synchronized void close() {
        Opened dropped = opened;
        opened = null;
        if (dropped != null) {
            dropped.producer().close(Duration.ZERO);
            dropped.meters().close();
        }
    }

    @PreDestroy
    void stop() {
        sender.shutdownNow();
        close();
    }

    /** Completes once the broker has confirmed or refused every row. */
    CompletableFuture<Void> send(List<OutboxRow> rows) {
        return CompletableFuture.completedFuture(rows).thenComposeAsync(this::sendAll, sender);
    }

    private CompletableFuture<Void> sendAll(List<OutboxRow> rows) {
        Opened current = opened;
        if (current == null) {
            throw new KafkaException("The topics must be checked first");
        }
        List<CompletableFuture<Boolean>> sent = new ArrayList<>();
        for (OutboxRow row : rows) {
            CompletableFuture<Boolean> confirmed = send(current.producer(), row);
            sent.add(confirmed);
            // No row may overtake one that the producer has refused.
            if (confirmed.isCompletedExceptionally()) {
                break;
            }
        }
        return CompletableFuture.allOf(sent.toArray(CompletableFuture<?>[]::new));
    }

    private CompletableFuture<Boolean> send(Producer<String, String> producer, OutboxRow row) {
        CompletableFuture<Boolean> confirmed = new CompletableFuture<>();
        var unused = producer.send(toRecord(row), (metadata, failure) -> {
            if (failure == null) {
                confirmed.complete(true);
            } else {
                confirmed.completeExceptionally(failure);
            }
        });
        return confirmed;
    }

    private ProducerRecord<String, String> toRecord(OutboxRow row) {
        ProducerRecord<String, String> record =
                new ProducerRecord<>(row.topic().kafkaName(), row.key(), json.write(row.toCloudEvent()));
        record.headers().add("content-type", CONTENT_TYPE);
        if (row.traceparent() != null) {
            record.headers().add(Traces.HEADER, row.traceparent().getBytes(UTF_8));
        }
        return record;
    }
}
