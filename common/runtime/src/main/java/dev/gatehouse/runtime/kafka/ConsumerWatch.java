package dev.gatehouse.runtime.kafka;

import dev.gatehouse.runtime.operation.Workers;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.Consumer;

/**
 * Takes a consumer that no longer polls for dead. It polls on while Kafka is down or refuses it, and while its handler
 * waits for the database. SmallRye's own check fails for those too, where a restart would only cost requests.
 */
@Singleton
class ConsumerWatch {
    /* With Kafka down, the gateway's rebalance listener can hold up a poll for three minutes. */
    private static final Duration MAX_SILENCE = Duration.ofMinutes(4);

    private final KafkaClientService clients;
    private final Workers workers;

    ConsumerWatch(KafkaClientService clients, Workers workers) {
        this.clients = clients;
        this.workers = workers;
    }

    /** Once the consumers have been told to start. */
    void begin() {
        long began = System.nanoTime();
        for (String channel : clients.getConsumerChannels()) {
            workers.watch(channel, () -> {
                Consumer<?, ?> consumer = clients.getConsumer(channel).unwrap();
                return consumer == null ? System.nanoTime() - began < MAX_SILENCE.toNanos() : isPolling(consumer);
            });
        }
    }

    /** A consumer that has been closed no longer has the metric. */
    static boolean isPolling(Consumer<?, ?> consumer) {
        return consumer.metrics().values().stream()
                .filter(metric -> metric.metricName().name().equals("last-poll-seconds-ago"))
                .anyMatch(metric -> ((Number) metric.metricValue()).longValue() < MAX_SILENCE.toSeconds());
    }
}
