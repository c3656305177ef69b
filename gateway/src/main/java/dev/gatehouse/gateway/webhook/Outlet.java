package dev.gatehouse.gateway.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Where the queues of one endpoint hand their events. */
interface Outlet {
    record Event(String id, ConsumerRecord<byte[], byte[]> record) {
        Instant publishedAt() {
            return Instant.ofEpochMilli(record.timestamp());
        }
    }

    /** Returns the id of the record's event, or null if the endpoint does not want it or it is no event. */
    @Nullable
    String idIfWanted(ConsumerRecord<byte[], byte[]> record);

    CompletableFuture<Attempt> post(Event event);

    /** The age beyond which an event that keeps failing is given up. */
    Duration maxAge();

    /** Returns false if the dead letter could not be written, in which case the event must be kept. */
    boolean giveUp(Event event, String why);

    /** Notes that Kafka has deleted records before the endpoint had them. */
    void missed(long records);
}
