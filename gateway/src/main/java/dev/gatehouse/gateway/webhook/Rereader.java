package dev.gatehouse.gateway.webhook;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Reads again the records that found no room in their source's queue. It has a consumer of its own, outside any group, so that
 * the group's consumer stays with the newest records.
 */
final class Rereader implements AutoCloseable {
    private final Map<TopicPartition, Long> positions = new HashMap<>();
    private final Supplier<Consumer<byte[], byte[]>> consumers;

    private @Nullable Consumer<byte[], byte[]> opened;

    Rereader(Supplier<Consumer<byte[], byte[]>> consumers) {
        this.consumers = consumers;
    }

    /** Gives the queues what has arrived for their refills, without waiting. Returns whether any needed a refill. */
    boolean refill(Map<TopicPartition, PartitionQueue> queues) {
        Map<TopicPartition, Long> wanted = new HashMap<>();
        queues.forEach((partition, queue) -> queue.rereadFrom().ifPresent(from -> wanted.put(partition, from)));
        if (wanted.isEmpty()) {
            return false;
        }
        if (opened == null) {
            opened = consumers.get();
        }
        ConsumerRecords<byte[], byte[]> records = read(opened, wanted);
        for (TopicPartition partition : records.partitions()) {
            for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
                requireNonNull(queues.get(partition)).reread(record);
                positions.put(partition, record.offset() + 1);
            }
        }
        return true;
    }

    /** Drops the consumer with all that it has fetched. The next refill opens another. */
    @Override
    public void close() {
        if (opened != null) {
            opened.close(CloseOptions.timeout(Duration.ZERO));
            opened = null;
        }
        positions.clear();
    }

    private ConsumerRecords<byte[], byte[]> read(Consumer<byte[], byte[]> consumer, Map<TopicPartition, Long> wanted) {
        Map<TopicPartition, Long> moved = new HashMap<>(wanted);
        positions.forEach(moved::remove);
        positions.putAll(moved);
        // A partition stays assigned between its refills, which saves fetching its metadata again.
        consumer.assign(positions.keySet());
        moved.forEach(consumer::seek);
        consumer.pause(positions.keySet());
        consumer.resume(wanted.keySet());
        return consumer.poll(Duration.ZERO);
    }
}
