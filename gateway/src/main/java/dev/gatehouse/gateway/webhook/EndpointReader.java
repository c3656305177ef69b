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
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Feeds one endpoint from its consumer group. The group's commits are the only record of what has been delivered. */
final class EndpointReader implements ConsumerRebalanceListener {
    private static final Duration EXPIRY_CHECK = Duration.ofMinutes(1);
    private static final Duration TICK = Duration.ofMillis(100);
    /* The thread cannot wait for an attempt and two consumers at once, so it looks at them in turn. */
    private static final Duration BUSY_TICK = Duration.ofMillis(5);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(3);

    private final Map<TopicPartition, PartitionQueue> queues = new HashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> committed = new HashMap<>();
    private final Consumer<byte[], byte[]> consumer;
    private final Rereader rereader;
    private final Delivery delivery;
    private final Clock clock;
    private final Instant startedAt;

    private boolean busy;
    private boolean committing;
    private Instant nextExpiryCheck = Instant.MIN;

    EndpointReader(
            Consumer<byte[], byte[]> consumer, Rereader rereader, Delivery delivery, Clock clock, Instant startedAt) {
        this.consumer = consumer;
        this.rereader = rereader;
        this.delivery = delivery;
        this.clock = clock;
        this.startedAt = startedAt;
    }

    /** Reads, sends and commits for about one tick at most. */
    void step() {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(busy ? Duration.ZERO : TICK);
        if (busy && records.isEmpty()) {
            delivery.awaitAttempt(BUSY_TICK);
        }
        records.partitions().forEach(partition -> add(partition, records.records(partition)));
        Instant now = clock.instant();
        queues.forEach((partition, queue) -> {
            queue.advance(now);
            if (queue.isFull()) {
                consumer.pause(List.of(partition));
            } else {
                consumer.resume(List.of(partition));
            }
        });
        dropExpired(now);
        boolean refilling = rereader.refill(queues);
        List<SourceQueue> sources = queues.values().stream()
                .flatMap(queue -> queue.sources().stream())
                .toList();
        SendingTurns.startDue(sources, now);
        busy = refilling || sources.stream().anyMatch(SourceQueue::isSending);
        commitInBackground();
        delivery.report(new Delivery.Backlog(
                consumer.subscription(),
                queues.size(),
                queues.values().stream().mapToInt(PartitionQueue::size).sum(),
                sources.stream().flatMap(source -> source.oldestTime().stream()).min(Comparator.naturalOrder())));
    }

    /** A new endpoint starts from now. That is committed at once, or a restart before its first delivery would move it. */
    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        Map<TopicPartition, OffsetAndMetadata> starts =
                Positions.startUnreadAt(consumer, partitions, startedAt.toEpochMilli());
        Map<TopicPartition, Long> beginnings = consumer.beginningOffsets(starts.keySet());
        consumer.commitSync(starts);
        delivery.skippedWithoutOffsets(starts.entrySet().stream()
                .mapToLong(start -> start.getValue().offset() - requireNonNull(beginnings.get(start.getKey())))
                .sum());
        Map<TopicPartition, OffsetAndMetadata> commits = consumer.committed(Set.copyOf(partitions));
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata commit = commits.get(partition);
            startAt(partition, commit == null ? Checkpoint.at(0) : Checkpoint.read(commit));
        }
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        try {
            consumer.commitSync(progress(), CALL_LIMIT);
        } catch (KafkaException e) {
            // The partitions' next reader repeats some events.
        }
        onPartitionsLost(partitions);
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        partitions.forEach(queues::remove);
        partitions.forEach(committed::remove);
        rereader.close();
    }

    private void startAt(TopicPartition partition, Checkpoint checkpoint) {
        queues.put(partition, new PartitionQueue(delivery, checkpoint));
        consumer.seek(partition, checkpoint.start());
    }

    private void add(TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> records) {
        PartitionQueue queue = requireNonNull(queues.get(partition));
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (!queue.add(record)) {
                // Kafka has lost the partition's newest records or all of them, and their offsets now name others.
                rereader.close();
                startAt(
                        partition,
                        Checkpoint.at(
                                Math.min(record.offset(), queue.checkpoint().start())));
                return;
            }
        }
    }

    /** An event must not be posted long after its retention has ended. */
    private void dropExpired(Instant now) {
        if (now.isBefore(nextExpiryCheck)) {
            return;
        }
        nextExpiryCheck = now.plus(EXPIRY_CHECK);
        List<TopicPartition> waiting = queues.entrySet().stream()
                .filter(queue -> !queue.getValue().sources().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        try {
            consumer.beginningOffsets(waiting, CALL_LIMIT)
                    .forEach((partition, first) ->
                            requireNonNull(queues.get(partition)).dropBefore(first, now));
        } catch (KafkaException e) {
            // The next check tries again.
        }
    }

    private void commitInBackground() {
        Map<TopicPartition, OffsetAndMetadata> progress = committing ? Map.of() : progress();
        if (!progress.isEmpty()) {
            committing = true;
            consumer.commitAsync(progress, (offsets, failure) -> {
                committing = false;
                if (failure == null) {
                    committed.putAll(progress);
                }
            });
        }
    }

    /** Returns the checkpoints that have moved since their last commit. */
    private Map<TopicPartition, OffsetAndMetadata> progress() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        queues.forEach(
                (partition, queue) -> offsets.put(partition, queue.checkpoint().toCommit()));
        committed.forEach(offsets::remove);
        return offsets;
    }
}
