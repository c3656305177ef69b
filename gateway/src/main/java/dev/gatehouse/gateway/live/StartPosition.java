package dev.gatehouse.gateway.live;

import dev.gatehouse.contract.error.Causes;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Seeks each partition to the time when this replica started, because streams can open before the consumer is assigned
 * its partitions. Kafka's own {@code by_duration} reset is not used: it stalls for 30 s on a partition that has no
 * record in that period.
 */
@Singleton
@Startup
@Identifier("start-position")
class StartPosition implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(StartPosition.class);

    private final long startedAt;

    StartPosition(Clock clock) {
        startedAt = clock.millis();
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        try {
            Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(Set.copyOf(assigned));
            Map<TopicPartition, Long> unread = assigned.stream()
                    .filter(partition -> committed.get(partition) == null)
                    .collect(Collectors.toMap(Function.identity(), partition -> startedAt));
            // Read the end offsets first, so that a record that arrives between the two calls is not skipped.
            Map<TopicPartition, Long> ends = consumer.endOffsets(unread.keySet());
            Map<TopicPartition, OffsetAndTimestamp> firsts = consumer.offsetsForTimes(unread);
            ends.forEach((partition, end) -> {
                OffsetAndTimestamp first = firsts.get(partition);
                consumer.seek(partition, first == null ? end : first.offset());
            });
        } catch (KafkaException e) {
            LOG.warnf("Live events go on from the newest: %s", Causes.root(e));
        }
    }
}
