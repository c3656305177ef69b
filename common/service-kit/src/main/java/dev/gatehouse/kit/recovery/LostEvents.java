package dev.gatehouse.kit.recovery;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the service's own events that Kafka has but the restored database has lost. Their sequence numbers are above
 * the database's counter for their key.
 */
@Singleton
class LostEvents {
    private static final String ADVANCE = """
            INSERT INTO event_sequence VALUES (?, ?, ?)
            ON CONFLICT (topic, record_key) DO UPDATE SET last_sequence = excluded.last_sequence
            """;

    private final TopicReader topics;
    private final Sql sql;

    LostEvents(TopicReader topics, Sql sql) {
        this.topics = topics;
        this.sql = sql;
    }

    /**
     * A lost event. {@code time} is adjusted never to decrease within a key, so sorting by it keeps each key's order.
     */
    private record Lost(ReceivedEvent event, Instant time) {}

    /**
     * Returns the lost events, oldest first. Also advances the counters past them, so that no sequence number is
     * reused.
     */
    List<ReceivedEvent> reclaim(Topic topic) {
        Map<String, Long> counters = new HashMap<>();
        Map<String, Lost> newest = new HashMap<>();
        List<Lost> lost = new ArrayList<>();
        topics.read(topic, batch -> {
            for (TopicReader.Entry entry : batch) {
                ReceivedEvent event = entry.event();
                long next = counters.computeIfAbsent(entry.key(), key -> counter(topic, key)) + 1;
                if (event.sequence() > next) {
                    throw new CannotReconcile("Kafka no longer has event " + next + " of " + topic.source(entry.key())
                            + ". Restore a newer backup, or all three databases to the same point.");
                }
                if (event.sequence() == next) {
                    Lost previous = newest.get(entry.key());
                    boolean clockFell = previous != null && previous.time().isAfter(event.time());
                    Lost found =
                            new Lost(event, clockFell ? requireNonNull(previous).time() : event.time());
                    counters.put(entry.key(), next);
                    newest.put(entry.key(), found);
                    lost.add(found);
                }
            }
        });
        newest.forEach(
                (key, last) -> sql.update(ADVANCE, topic, key, last.event().sequence()));
        // Order matters across keys too: one workspace may have taken a name that another gave up.
        return lost.stream()
                .sorted(Comparator.comparing(Lost::time))
                .map(Lost::event)
                .toList();
    }

    private long counter(Topic topic, String key) {
        return sql.first(
                        "SELECT last_sequence FROM event_sequence WHERE topic = ? AND record_key = ?",
                        row -> row.number("last_sequence"),
                        topic,
                        key)
                .orElse(0L);
    }
}
