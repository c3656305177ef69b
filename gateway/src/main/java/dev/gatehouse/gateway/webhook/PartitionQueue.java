package dev.gatehouse.gateway.webhook;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Sorts one partition's records into a queue for each source. Reading goes on past a source whose queue is full, so a backlog
 * hides nobody's events. Only the endpoint's thread calls these methods.
 */
final class PartitionQueue {
    /* This also keeps a checkpoint within the 4,096 bytes that Kafka allows a commit's metadata. */
    static final int MAX_SOURCES = 200;

    private static final int BYTES = 256 * 1024;
    private static final int BYTES_OF_ONE_SOURCE = 32 * 1024;

    private final Deque<ConsumerRecord<byte[], byte[]>> unsorted = new ArrayDeque<>();
    private final Map<ByteBuffer, SourceQueue> sources = new HashMap<>();
    private final Set<SourceQueue> refilling = new HashSet<>();
    private final Outlet outlet;

    // These two are what is left of the checkpoint, until the reading has got as far again.
    private final NavigableSet<Long> behind;
    private long readBefore;

    private long nextOffset;
    private long nextRereadOffset;

    PartitionQueue(Outlet outlet, Checkpoint start) {
        this.outlet = outlet;
        this.behind = new TreeSet<>(start.behind());
        this.readBefore = start.readBefore();
        this.nextOffset = start.start();
    }

    /** Takes the partition's next record. Returns false if it is not after the last, as in a topic that was made anew. */
    boolean add(ConsumerRecord<byte[], byte[]> record) {
        return record.offset()
                        >= (unsorted.isEmpty() ? nextOffset : unsorted.getLast().offset() + 1)
                && unsorted.add(record);
    }

    /** Acts on the attempts that have ended, and sorts as many records as there is room for. */
    void advance(Instant now) {
        sources.values().forEach(source -> source.conclude(now));
        // Until the checkpoint is passed, only its queue shows that a source is behind.
        if (nextOffset >= readBefore) {
            sources.values().removeIf(SourceQueue::isDone);
        }
        while (!unsorted.isEmpty() && sort(unsorted.element(), now)) {
            unsorted.remove();
        }
    }

    /** Whether records wait because too many sources have a queue. */
    boolean isFull() {
        return !unsorted.isEmpty();
    }

    /** Returns the offset from which {@link #reread} must get the partition's records, if a queue needs a refill. */
    OptionalLong rereadFrom() {
        if (refilling.isEmpty()) {
            sources.values().stream()
                    .filter(source -> source.needsRefill(share()))
                    .forEach(refilling::add);
            nextRereadOffset = 0;
        }
        OptionalLong from = refilling.stream()
                .mapToLong(source -> Math.max(source.firstLeft(), nextRereadOffset))
                .min();
        nextRereadOffset = from.orElse(0);
        return from;
    }

    void reread(ConsumerRecord<byte[], byte[]> record) {
        noteGap(nextRereadOffset, record);
        nextRereadOffset = record.offset() + 1;
        SourceQueue source = sources.get(key(record));
        if (source != null && refilling.contains(source) && !source.refill(record, share())) {
            refilling.remove(source);
        }
    }

    /** Forgets what Kafka no longer keeps. */
    void dropBefore(long offset, Instant now) {
        outlet.missed(sources.values().stream()
                .mapToLong(source -> source.dropBefore(offset, now))
                .sum());
        refilling.removeIf(source -> !source.hasLeftAny());
    }

    Checkpoint checkpoint() {
        return Checkpoint.of(
                Stream.concat(behind.stream(), sources.values().stream().map(SourceQueue::oldestOffset))
                        .toList(),
                Math.max(nextOffset, readBefore));
    }

    Collection<SourceQueue> sources() {
        return sources.values();
    }

    int size() {
        return unsorted.size()
                + sources.values().stream().mapToInt(SourceQueue::size).sum();
    }

    /** Returns false if the record has to wait for another source's queue to empty. */
    private boolean sort(ConsumerRecord<byte[], byte[]> record, Instant now) {
        long offset = record.offset();
        if (behind.lower(offset) != null) {
            // The record that named a source is gone, so any source may be the one that is behind.
            behind.clear();
            readBefore = 0;
        }
        boolean isBehind = behind.remove(offset);
        SourceQueue source = sources.get(key(record));
        if (source != null) {
            source.add(record, share());
        } else if (isBehind || offset >= readBefore) {
            if (!isBehind && sources.size() >= MAX_SOURCES) {
                return false;
            }
            source = new SourceQueue(outlet, now);
            source.add(record, share());
            if (isBehind || !source.isDone()) {
                sources.put(key(record), source);
            }
        }
        noteGap(nextOffset, record);
        nextOffset = offset + 1;
        return true;
    }

    private void noteGap(long expected, ConsumerRecord<byte[], byte[]> record) {
        if (record.offset() > expected) {
            outlet.missed(record.offset() - expected);
        }
    }

    private int share() {
        return Math.min(BYTES_OF_ONE_SOURCE, BYTES / Math.max(1, sources.size()));
    }

    private static ByteBuffer key(ConsumerRecord<byte[], byte[]> record) {
        return ByteBuffer.wrap(requireNonNullElse(record.key(), new byte[0]));
    }
}
