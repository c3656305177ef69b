package dev.gatehouse.runtime.kafka;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/** Chooses where a consumer group begins to read. */
public final class Positions {
    private Positions() {}

    /**
     * Seeks each partition that has no committed offset to its first record since a time, and returns those positions.
     * Kafka's own {@code by_duration} reset is not used: it stalls for 30 s on a partition that has no record in that period.
     */
    public static Map<TopicPartition, OffsetAndMetadata> startUnreadAt(
            Consumer<?, ?> consumer, Collection<TopicPartition> partitions, long epochMillis) {
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(Set.copyOf(partitions));
        Map<TopicPartition, Long> unread = partitions.stream()
                .filter(partition -> committed.get(partition) == null)
                .collect(Collectors.toMap(Function.identity(), partition -> epochMillis));
        // Read the end offsets first, so that a record that arrives between the two calls is not skipped.
        Map<TopicPartition, Long> ends = consumer.endOffsets(unread.keySet());
        Map<TopicPartition, OffsetAndTimestamp> firsts = consumer.offsetsForTimes(unread);
        Map<TopicPartition, OffsetAndMetadata> starts = new HashMap<>();
        ends.forEach((partition, end) -> {
            OffsetAndTimestamp first = firsts.get(partition);
            starts.put(partition, new OffsetAndMetadata(first == null ? end : first.offset()));
        });
        starts.forEach(consumer::seek);
        return starts;
    }
}
