package dev.gatehouse.gateway.webhook;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.runtime.kafka.DeadLetters;
import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.operation.WorkerLiveness;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jboss.logging.Logger;

/**
 * Runs a thread with a Kafka consumer for each endpoint. SmallRye Reactive Messaging is not used, because its channels are fixed
 * when the gateway is built, and the operator declares the endpoints later.
 */
@Singleton
class Webhooks {
    private static final Logger LOG = Logger.getLogger(Webhooks.class);
    private static final Duration RESTART_AFTER = Duration.ofSeconds(2);
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(3);
    private static final Map<String, Object> CONSUMER = Map.of(
            ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
            false,
            // An endpoint that was down for longer than the retention goes on with the oldest event that is left.
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            "earliest",
            ConsumerConfig.ISOLATION_LEVEL_CONFIG,
            "read_committed",
            // A replica that joins or leaves takes or frees only its own partitions, so the others keep their pauses.
            ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG,
            CooperativeStickyAssignor.class.getName(),
            ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
            6000,
            ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
            1000,
            ConsumerConfig.METADATA_MAX_AGE_CONFIG,
            5000,
            ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
            false,
            // This bounds what a partition holds in memory beside its sources' queues.
            ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
            128 * 1024,
            // A partition that is resumed must wait for the fetch that is under way for the others.
            ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
            200);

    private final List<Thread> threads = new ArrayList<>();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final Map<String, Object> connection;
    private final Clock clock;

    Webhooks(@Identifier("default-kafka-broker") Map<String, Object> connection, Clock clock) {
        this.connection = connection;
        this.clock = clock;
    }

    void start(
            @Observes StartupEvent event,
            DeadLetters deadLetters,
            ObjectMapper mapper,
            MeterRegistry metrics,
            WorkerLiveness workers) {
        Instant startedAt = clock.instant();
        for (Endpoint endpoint : Endpoint.allIn(System.getenv())) {
            Delivery delivery = new Delivery(endpoint, deadLetters, mapper, metrics, clock);
            threads.add(new Thread(() -> runUntilStopped(endpoint, delivery, startedAt), "webhook-" + endpoint));
        }
        threads.forEach(workers::start);
    }

    /** Lets the consumers commit and leave their groups, so that another replica takes over at once and repeats little. */
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopped.complete(true);
        long deadline = System.nanoTime() + CLOSE_LIMIT.toNanos();
        for (Thread thread : threads) {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        }
    }

    private void runUntilStopped(Endpoint endpoint, Delivery delivery, Instant startedAt) {
        do {
            try {
                read(endpoint, delivery, startedAt);
            } catch (KafkaException e) {
                LOG.warnf("The webhook endpoint %s waits for Kafka: %s", endpoint, KafkaConnection.describe(e));
                delivery.report(Delivery.Backlog.NONE);
            }
        } while (!stopped.copy()
                .completeOnTimeout(false, RESTART_AFTER.toMillis(), TimeUnit.MILLISECONDS)
                .join());
    }

    private void read(Endpoint endpoint, Delivery delivery, Instant startedAt) {
        Consumer<byte[], byte[]> consumer = open(Map.of(ConsumerConfig.GROUP_ID_CONFIG, endpoint.consumerGroup()));
        // A refill must not wait long for a fetch that has run ahead to the end of another partition.
        try (Rereader rereader = new Rereader(() -> open(Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10)))) {
            EndpointReader reader = new EndpointReader(consumer, rereader, delivery, clock, startedAt);
            consumer.subscribe(endpoint.events().topicNames(), reader);
            while (!stopped.isDone()) {
                reader.step();
            }
        } finally {
            consumer.close(CloseOptions.timeout(CLOSE_LIMIT));
        }
    }

    private Consumer<byte[], byte[]> open(Map<String, Object> own) {
        Map<String, Object> settings = new HashMap<>(CONSUMER);
        settings.putAll(connection);
        settings.putAll(own);
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }
}
