package dev.gatehouse.gateway.webhook;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * One source's events on their way to one endpoint. Only the oldest is ever being sent, which keeps them in order. Those
 * that do not fit into the queue's share of memory are left in Kafka, and are read again when there is room.
 */
final class SourceQueue {
    private final Deque<Outlet.Event> events = new ArrayDeque<>();
    private final Outlet outlet;
    private final Retries retries;

    private @Nullable CompletableFuture<Attempt> sending;
    private int bytes;
    private long lastTaken;
    private long firstLeft;
    private long lastLeft = -1;

    SourceQueue(Outlet outlet, Instant now) {
        this.outlet = outlet;
        this.retries = new Retries(outlet, now);
    }

    /** Takes the source's newest record, or notes that it is left in Kafka. */
    void add(ConsumerRecord<byte[], byte[]> record, int share) {
        if (hasLeftAny()) {
            lastLeft = record.offset();
        } else if (!take(record, share)) {
            firstLeft = record.offset();
            lastLeft = record.offset();
        }
    }

    /** Takes one of the source's records that is read again. Returns whether the queue wants the next one too. */
    boolean refill(ConsumerRecord<byte[], byte[]> record, int share) {
        long offset = record.offset();
        if (offset < firstLeft) {
            return true;
        }
        boolean taken = offset <= lastLeft && take(record, share);
        firstLeft = taken ? offset + 1 : offset;
        return taken && hasLeftAny();
    }

    /** A refill begins when the queue is half empty, so that sending need not wait for it. */
    boolean needsRefill(int share) {
        return hasLeftAny() && bytes <= share / 2;
    }

    boolean hasLeftAny() {
        return firstLeft <= lastLeft;
    }

    long firstLeft() {
        return firstLeft;
    }

    /** Acts on an attempt that has ended. */
    void conclude(Instant now) {
        if (sending != null && sending.isDone()) {
            if (retries.conclude(events.element(), sending.join(), now)) {
                removeOldest();
            }
            sending = null;
        }
    }

    boolean isDue(Instant now) {
        return sending == null && !events.isEmpty() && !now.isBefore(retries.dueAt());
    }

    void send() {
        sending = outlet.post(events.element());
    }

    /** Forgets the records that Kafka no longer keeps, but not one that is being sent. Returns their number. */
    long dropBefore(long offset, Instant now) {
        long dropped = 0;
        while (sending == null && !events.isEmpty() && oldestOffset() < offset) {
            removeOldest();
            retries.reset(now);
            dropped++;
        }
        // A refill would wait for ever if none of the records that were left is there.
        if (hasLeftAny() && lastLeft < offset) {
            dropped += lastLeft + 1 - firstLeft;
            firstLeft = offset;
        }
        return dropped;
    }

    /** Returns the offset of a record of this source before which all its events are dealt with. */
    long oldestOffset() {
        return events.isEmpty() ? lastTaken : events.element().record().offset();
    }

    Optional<Instant> oldestTime() {
        return Optional.ofNullable(events.peek()).map(Outlet.Event::publishedAt);
    }

    boolean isDone() {
        return events.isEmpty() && !hasLeftAny();
    }

    boolean isSending() {
        return sending != null;
    }

    Retries retries() {
        return retries;
    }

    int size() {
        return events.size();
    }

    private boolean take(ConsumerRecord<byte[], byte[]> record, int share) {
        if (bytes >= share) {
            return false;
        }
        String id = outlet.idIfWanted(record);
        if (id != null) {
            events.add(new Outlet.Event(id, record));
            bytes += record.value().length;
        }
        lastTaken = record.offset();
        return true;
    }

    private void removeOldest() {
        bytes -= events.remove().record().value().length;
    }
}
