package dev.gatehouse.kit.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.runtime.tracing.Traces;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;

/** Sends events through the {@code outbox} channel's producer, in the order given. */
@ApplicationScoped // Created lazily: a job may write an event before the channel is open.
class EventPublisher {
    private static final String CHANNEL = "outbox";
    private static final byte[] CONTENT_TYPE = "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8);

    private final KafkaClientService clients;
    private final Json json;
    private boolean opened;

    // The emitter is injected only to make SmallRye open the channel. It is not used for sending, because it retries
    // each failed record on its own timer, which would reorder events.
    @SuppressWarnings("unused")
    EventPublisher(@Channel(CHANNEL) Emitter<String> emitter, KafkaClientService clients, Json json) {
        this.clients = clients;
        this.json = json;
    }

    /**
     * Creates the producer if it does not exist yet. That takes seconds in a cold JVM, so the relay calls this before
     * it takes the lease.
     */
    void open() throws InterruptedException, ExecutionException {
        if (!opened) {
            Function<Producer<String, String>, Boolean> exists = producer -> true;
            opened = clients.<String, String>getProducer(CHANNEL)
                    .runOnSendingThread(exists)
                    .subscribeAsCompletionStage()
                    .get();
        }
    }

    /**
     * Completes once the broker has confirmed or refused every row. The caller's transaction is suspended, or it would
     * be propagated to the producer's sending thread.
     */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    CompletableFuture<Void> send(List<OutboxRow> rows) {
        KafkaProducer<String, String> channel = clients.getProducer(CHANNEL);
        // Hand all rows to the sending thread in one task, not one task for each row.
        Function<Producer<String, String>, List<CompletableFuture<Boolean>>> sendAll =
                producer -> rows.stream().map(row -> send(producer, row)).toList();
        return channel.runOnSendingThread(sendAll)
                .subscribeAsCompletionStage()
                .thenCompose(sent -> CompletableFuture.allOf(sent.toArray(CompletableFuture<?>[]::new)));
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
