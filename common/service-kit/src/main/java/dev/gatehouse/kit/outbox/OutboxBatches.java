package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.db.Turns;
import dev.gatehouse.runtime.settings.ThisModule;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Chooses the rows of the relay's next batch. These are the oldest, and if more are waiting, also a share for each source in
 * turn. Either way, a source's rows in a batch are its oldest, without a gap.
 */
@Singleton
class OutboxBatches {
    private static final int OLDEST = 1000;
    private static final int SHARED_BY_TOPIC = 500;
    private static final String OF_TOPIC = "indexed_by(record_key) AND topic = ?";
    private static final String KEY = "record_key COLLATE \"C\"";
    private static final String OLDEST_OF_KEYS = """
            SELECT o.* FROM unnest(?) AS wanted (key),
                LATERAL (SELECT * FROM outbox WHERE %s AND %s = wanted.key ORDER BY sequence LIMIT ?) o
            """.formatted(OF_TOPIC, KEY);

    private final Map<Topic, Turns> turns = new EnumMap<>(Topic.class);
    private final Sql sql;

    OutboxBatches(Sql sql) {
        this.sql = sql;
        for (Topic topic : Topic.values()) {
            if (topic.isWrittenBy(ThisModule.name())) {
                turns.put(topic, new Turns(sql, "outbox", KEY, OF_TOPIC, () -> topic));
            }
        }
    }

    /** The rows are in the order in which they were written. {@code isAll} is false if more may be waiting. */
    record Batch(List<OutboxRow> rows, boolean isAll) {}

    Batch next(Set<Topic> missing) {
        SortedMap<Long, OutboxRow> rows = new TreeMap<>();
        // Looking for the oldest would read all the rows that wait for a missing topic.
        if (missing.isEmpty()) {
            List<OutboxRow> oldest = sql.list("SELECT * FROM outbox ORDER BY id LIMIT " + OLDEST, OutboxRow::from);
            if (oldest.size() < OLDEST) {
                return new Batch(oldest, true);
            }
            oldest.forEach(row -> rows.put(row.id(), row));
        }
        turns.forEach((topic, sources) -> {
            List<String> keys = missing.contains(topic) ? List.of() : sources.next();
            if (!keys.isEmpty()) {
                sql.list(OLDEST_OF_KEYS, OutboxRow::from, keys, topic, SHARED_BY_TOPIC / keys.size())
                        .forEach(row -> rows.put(row.id(), row));
            }
        });
        return new Batch(List.copyOf(rows.values()), rows.isEmpty());
    }
}
