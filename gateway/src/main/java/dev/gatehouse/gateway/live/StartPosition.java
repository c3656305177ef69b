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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Seeks each partition to the time when this replica started, because streams can open before the consumer is assigned
 * its partitions. After a rebalance, it seeks past the records that this replica has already delivered, unless Kafka has lost them.
 */
@Singleton
@Startup
@Identifier("start-position")
class StartPosition implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(StartPosition.class);

    private final Map<TopicPartition, Passed> passed = new ConcurrentHashMap<>();
    private final long startedAt;

    StartPosition(Clock clock) {
        startedAt = clock.millis();
    }

    /** The offset after a partition's last delivered record, and the newest timestamp up to there. */
    private record Passed(long next, long newest) {
        Passed then(Passed later) {
            return later.next() < next ? later : new Passed(later.next(), Math.max(newest, later.newest()));
        }
    }

    void passed(KafkaRecord<String, String> record) {
        record.getMetadata(IncomingKafkaRecordMetadata.class)
                .ifPresent(position -> passed(
                        new TopicPartition(record.getTopic(), record.getPartition()),
                        position.getOffset(),
                        record.getTimestamp().toEpochMilli()));
    }

    void passed(TopicPartition partition, long offset, long timestamp) {
        passed.merge(partition, new Passed(offset + 1, timestamp), Passed::then);
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        Map<TopicPartition, Long> newest = new HashMap<>();
        List<TopicPartition> unread = new ArrayList<>();
        for (TopicPartition partition : assigned) {
            Passed position = passed.get(partition);
            if (position == null) {
                unread.add(partition);
                consumer.seekToEnd(List.of(partition));
            } else {
                newest.put(partition, position.newest());
                consumer.seek(partition, position.next());
            }
        }
        try {
            restartLost(consumer, newest);
            Positions.startUnreadAt(consumer, unread, startedAt);
        } catch (KafkaException e) {
            LOG.warnf("Live events go on from the newest: %s", Causes.root(e));
        }
    }

    /** A partition that lacks the newest record that was delivered has only later ones, whatever their offsets are. */
    private void restartLost(Consumer<?, ?> consumer, Map<TopicPartition, Long> newest) {
        Map<TopicPartition, OffsetAndTimestamp> found = consumer.offsetsForTimes(newest);
        newest.forEach((partition, timestamp) -> {
            OffsetAndTimestamp first = found.get(partition);
            if (first == null || first.timestamp() != timestamp) {
                passed.remove(partition);
                consumer.seekToBeginning(List.of(partition));
            }
        });
    }
}
