package dev.gatehouse.gateway.webhook;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * One partition's events on their way to one endpoint. Only the oldest is ever being sent, which keeps each source's events in
 * order. Only the endpoint's thread calls these methods.
 */
final class PartitionQueue {
    static final int REFUSALS_TO_GIVE_UP = 5;

    private final Deque<Event> events = new ArrayDeque<>();
    private final Outlet outlet;

    private long nextOffset;
    private @Nullable CompletableFuture<Attempt> sending;
    private Instant notBefore = Instant.MIN;
    private int failures;
    private int refusals;

    PartitionQueue(Outlet outlet) {
        this.outlet = outlet;
    }

    record Event(String id, ConsumerRecord<byte[], byte[]> record) {}

    /** Where events go. */
    interface Outlet {
        CompletableFuture<Attempt> post(Event event);

        /** Returns false if the dead letter could not be written, in which case the event must be kept. */
        boolean giveUp(Event event, Attempt last);
    }

    /** Takes the partition's next record. {@code id} is null if the endpoint does not want it. */
    void add(ConsumerRecord<byte[], byte[]> record, @Nullable String id) {
        nextOffset = record.offset() + 1;
        if (id != null) {
            events.add(new Event(id, record));
        }
    }

    /** Acts on an attempt that has ended, and starts the next one if it is due. */
    void advance(Instant now) {
        if (sending != null && sending.isDone()) {
            conclude(sending.join(), now);
            sending = null;
        }
        if (sending == null && !events.isEmpty() && !now.isBefore(notBefore)) {
            sending = outlet.post(events.element());
        }
    }

    /** Drops the events that Kafka no longer keeps, unless one is being sent. Returns how many those were. */
    int dropBefore(long offset) {
        int before = events.size();
        if (sending == null && events.removeIf(event -> event.record().offset() < offset)) {
            failures = 0;
            refusals = 0;
            notBefore = Instant.MIN;
        }
        return before - events.size();
    }

    /** Returns the offset to commit: every record before it is dealt with. */
    long doneBefore() {
        return events.isEmpty() ? nextOffset : events.element().record().offset();
    }

    int size() {
        return events.size();
    }

    boolean isSending() {
        return sending != null;
    }

    Optional<Instant> oldest() {
        return Optional.ofNullable(events.peek())
                .map(event -> Instant.ofEpochMilli(event.record().timestamp()));
    }

    private void conclude(Attempt attempt, Instant now) {
        boolean done = switch (attempt.result()) {
            case DELIVERED -> true;
            case REFUSED -> ++refusals >= REFUSALS_TO_GIVE_UP && outlet.giveUp(events.element(), attempt);
            case FAILED -> false;
        };
        if (done) {
            events.remove();
            failures = 0;
            refusals = 0;
        } else {
            notBefore = now.plus(attempt.pause(++failures));
        }
    }
}
