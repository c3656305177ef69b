package dev.gatehouse.gateway.live;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.kafka.Positions;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Seeks each partition to the time when this replica started, because streams can open before the consumer is assigned
 * its partitions. After a rebalance, it seeks past the records that this replica has already delivered.
 */
@Singleton
@Startup
@Identifier("start-position")
class StartPosition implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(StartPosition.class);

    private final Map<TopicPartition, Long> nextOffsets = new ConcurrentHashMap<>();
    private final long startedAt;

    StartPosition(Clock clock) {
        startedAt = clock.millis();
    }

    void passed(KafkaRecord<String, String> record) {
        record.getMetadata(IncomingKafkaRecordMetadata.class)
                .ifPresent(position -> nextOffsets.put(
                        new TopicPartition(record.getTopic(), record.getPartition()), position.getOffset() + 1));
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        List<TopicPartition> unread = new ArrayList<>();
        for (TopicPartition partition : assigned) {
            Long next = nextOffsets.get(partition);
            if (next == null) {
                unread.add(partition);
            } else {
                consumer.seek(partition, next.longValue());
            }
        }
        try {
            Positions.startUnreadAt(consumer, unread, startedAt);
        } catch (KafkaException e) {
            LOG.warnf("Live events go on from the newest: %s", Causes.root(e));
        }
    }
}
