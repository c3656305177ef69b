package dev.gatehouse.gateway.webhook;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.runtime.kafka.Positions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Feeds one endpoint from one Kafka consumer. The group's offsets are the only record of what has been delivered. A partition is
 * paused while its queue has events, so what waits for an endpoint that is down stays in Kafka and not in memory.
 */
final class EndpointReader implements ConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(EndpointReader.class);
    private static final Duration EXPIRY_CHECK = Duration.ofMinutes(1);
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration COMMIT_LIMIT = Duration.ofSeconds(3);

    private final Map<TopicPartition, PartitionQueue> queues = new HashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> committed = new HashMap<>();
    private final Consumer<byte[], byte[]> consumer;
    private final Delivery delivery;
    private final Clock clock;
    private final Instant startedAt;

    private boolean committing;
    private Instant nextExpiryCheck = Instant.MIN;

    EndpointReader(Consumer<byte[], byte[]> consumer, Delivery delivery, Clock clock, Instant startedAt) {
        this.consumer = consumer;
        this.delivery = delivery;
        this.clock = clock;
        this.startedAt = startedAt;
    }

    /** Reads, sends and commits for about one tick at most. */
    void step() {
        boolean sending = queues.values().stream().anyMatch(PartitionQueue::isSending);
        if (sending) {
            delivery.awaitAttempt(TICK);
        }
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(sending ? Duration.ZERO : TICK)) {
            queues.computeIfAbsent(
                            new TopicPartition(record.topic(), record.partition()),
                            first -> new PartitionQueue(delivery))
                    .add(record, delivery.idIfWanted(record));
        }
        queues.forEach((partition, queue) -> {
            queue.advance(clock.instant());
            if (queue.size() > 0) {
                consumer.pause(List.of(partition));
            } else {
                consumer.resume(List.of(partition));
            }
        });
        dropExpired();
        commitInBackground();
        delivery.report(new Delivery.Backlog(
                consumer.subscription(),
                consumer.assignment().size(),
                queues.values().stream().mapToInt(PartitionQueue::size).sum(),
                queues.values().stream()
                        .flatMap(queue -> queue.oldest().stream())
                        .min(Comparator.naturalOrder())));
    }

    /** A new endpoint starts from now. That is committed at once, or a restart before its first delivery would move it. */
    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        consumer.commitSync(Positions.startUnreadAt(consumer, partitions, startedAt.toEpochMilli()));
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        try {
            consumer.commitSync(progress(), COMMIT_LIMIT);
        } catch (KafkaException e) {
            // The partitions' next reader repeats some events.
        }
        onPartitionsLost(partitions);
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        partitions.forEach(queues::remove);
        partitions.forEach(committed::remove);
    }

    /** An event that always fails would otherwise hold its partition, and be posted, long after its retention has ended. */
    private void dropExpired() {
        Instant now = clock.instant();
        if (now.isBefore(nextExpiryCheck)) {
            return;
        }
        nextExpiryCheck = now.plus(EXPIRY_CHECK);
        List<TopicPartition> waiting = queues.entrySet().stream()
                .filter(queue -> queue.getValue().size() > 0)
                .map(Map.Entry::getKey)
                .toList();
        try {
            consumer.beginningOffsets(waiting, COMMIT_LIMIT).forEach((partition, first) -> {
                int dropped = requireNonNull(queues.get(partition)).dropBefore(first);
                if (dropped > 0) {
                    LOG.warnf("%d events of %s left Kafka before a webhook endpoint took them", dropped, partition);
                }
            });
        } catch (KafkaException e) {
            // The next check tries again.
        }
    }

    private void commitInBackground() {
        Map<TopicPartition, OffsetAndMetadata> progress = progress();
        if (!committing && !progress.isEmpty()) {
            committing = true;
            consumer.commitAsync(progress, (offsets, failure) -> {
                committing = false;
                if (failure == null) {
                    committed.putAll(progress);
                }
            });
        }
    }

    /** Returns the offsets that have moved since their last commit. */
    private Map<TopicPartition, OffsetAndMetadata> progress() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        queues.forEach((partition, queue) -> offsets.put(partition, new OffsetAndMetadata(queue.doneBefore())));
        committed.forEach(offsets::remove);
        return offsets;
    }
}
