package dev.gatehouse.runtime.kafka;

import dev.gatehouse.runtime.operation.WorkerLiveness;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.Consumer;

/**
 * Fails the liveness check when a Kafka consumer stops polling. A healthy consumer keeps polling while Kafka is down or
 * refuses it, and while its handler waits for the database. SmallRye's own check fails in those cases too, although a
 * restart would not help and would drop requests.
 */
@Singleton
class ConsumerWatch {
    /* With Kafka down, the gateway's rebalance listener can hold up a poll for three minutes. */
    private static final Duration MAX_SILENCE = Duration.ofMinutes(4);

    private final KafkaClientService clients;
    private final WorkerLiveness workers;

    ConsumerWatch(KafkaClientService clients, WorkerLiveness workers) {
        this.clients = clients;
        this.workers = workers;
    }

    /** Starts watching. Call this after the consumers have been resumed. */
    void begin() {
        long began = System.nanoTime();
        for (String channel : clients.getConsumerChannels()) {
            workers.watch(channel, () -> {
                Consumer<?, ?> consumer = clients.getConsumer(channel).unwrap();
                return consumer == null ? System.nanoTime() - began < MAX_SILENCE.toNanos() : isPolling(consumer);
            });
        }
    }

    /** Whether the consumer has polled recently. A closed consumer has no such metric, and so counts as not polling. */
    static boolean isPolling(Consumer<?, ?> consumer) {
        return consumer.metrics().values().stream()
                .filter(metric -> metric.metricName().name().equals("last-poll-seconds-ago"))
                .anyMatch(metric -> ((Number) metric.metricValue()).longValue() < MAX_SILENCE.toSeconds());
    }
}
