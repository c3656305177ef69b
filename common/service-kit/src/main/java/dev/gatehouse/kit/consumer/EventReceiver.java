package dev.gatehouse.kit.consumer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.runtime.kafka.DeadLetters;
import dev.gatehouse.runtime.kafka.KafkaHeaders;
import dev.gatehouse.runtime.operation.WorkerLiveness;
import dev.gatehouse.runtime.tracing.Traces;
import io.opentelemetry.api.trace.Span;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaRecordBatch;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/**
 * Applies a batch of Kafka records, and retries for as long as the database fails. A record that can never be applied
 * goes to the dead-letter topic.
 */
@Singleton
@Startup
public class EventReceiver {
    private static final Logger LOG = Logger.getLogger(EventReceiver.class);
    private static final long RETRY_MS = 500;
    // The SQLSTATE classes that mean the record is at fault: a bad value, a violated constraint, or something too
    // large.
    private static final List<String> BAD_DATA_STATES = List.of("22", "23", "54");

    private final ObjectMapper mapper;
    private final Traces traces;
    private final DeadLetters deadLetters;
    private final WorkerLiveness workers;

    EventReceiver(ObjectMapper mapper, Traces traces, DeadLetters deadLetters, WorkerLiveness workers) {
        this.mapper = mapper;
        this.traces = traces;
        this.deadLetters = deadLetters;
        this.workers = workers;
    }

    /** Receives from one of Gatehouse's own topics, skipping unknown event types. The handler must be idempotent. */
    public CompletionStage<Void> receiveEvents(
            KafkaRecordBatch<byte[], byte[]> batch, Consumer<List<ReceivedEvent>> handler) {
        return receive(
                batch,
                records -> handler.accept(records.stream()
                        .flatMap(record -> ReceivedEvent.read(record, mapper).stream())
                        .toList()));
    }

    /**
     * Passes each record's JSON to the handler, which must be idempotent and must throw for a record that it cannot
     * read.
     */
    public CompletionStage<Void> receive(KafkaRecordBatch<byte[], byte[]> batch, Consumer<List<JsonNode>> handler) {
        List<Span> spans = traces.continueFrom(batch);
        try {
            apply(batch.getRecords(), handler);
            return batch.ack();
        } catch (RuntimeException | Error e) {
            workers.died("A consumer", e);
            throw e;
        } finally {
            spans.forEach(Span::end);
        }
    }

    private void apply(List<KafkaRecord<byte[], byte[]>> records, Consumer<List<JsonNode>> handler) {
        if (failureOf(records, handler).isPresent()) {
            // Apply the records one by one, to find the bad ones.
            for (KafkaRecord<byte[], byte[]> record : records) {
                failureOf(List.of(record), handler).ifPresent(cause -> deadLetters.send(asRead(record), cause));
            }
        }
    }

    @SuppressWarnings("unchecked") // SmallRye looks its metadata up by a raw class.
    private static ConsumerRecord<byte[], byte[]> asRead(KafkaRecord<byte[], byte[]> record) {
        return record.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }

    // The retry wait ignores interrupts. An interrupt means shutdown, and giving up then would dead-letter a good
    // record.
    private Optional<RuntimeException> failureOf(
            List<KafkaRecord<byte[], byte[]>> records, Consumer<List<JsonNode>> handler) {
        while (true) {
            try {
                handler.accept(records.stream().map(this::parse).toList());
                return Optional.empty();
            } catch (RuntimeException e) {
                if (!isWorthRetrying(e)) {
                    return Optional.of(e);
                }
                LOG.warnf("Events wait for the database: %s", Causes.root(e));
                new CompletableFuture<Boolean>()
                        .completeOnTimeout(true, RETRY_MS, TimeUnit.MILLISECONDS)
                        .join();
            }
        }
    }

    /**
     * Parses a record. A binary-mode CloudEvent, whose type is in a header, is wrapped to look like a structured one.
     */
    private JsonNode parse(KafkaRecord<byte[], byte[]> record) {
        try {
            JsonNode json = mapper.readTree(new String(requireNonNullElse(record.getPayload(), new byte[0]), UTF_8));
            return KafkaHeaders.text(record, "ce_type")
                    .<JsonNode>map(
                            type -> mapper.createObjectNode().put("type", type).set("data", json))
                    .orElse(json);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("The record is not JSON", e);
        }
    }

    /**
     * Retries any database error that the record did not cause, such as a changed password, since an operator will fix
     * it.
     */
    private static boolean isWorthRetrying(RuntimeException failure) {
        return Outages.isOutage(failure)
                || Causes.of(failure, SQLException.class)
                        .anyMatch(error ->
                                BAD_DATA_STATES.stream().noneMatch(String.valueOf(error.getSQLState())::startsWith));
    }
}
