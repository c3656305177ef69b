package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.runtime.tracing.Traces;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes events in the transaction of the change they describe. */
@ApplicationScoped
public class Outbox {
    // The counter's row lock is held until commit, and outbox ids are generated after it is taken. So within one key,
    // id order, sequence order and commit order are the same.
    private static final String APPEND = """
            WITH counter AS (
                INSERT INTO event_sequence AS s (topic, record_key, last_sequence) VALUES (?, ?, ?)
                ON CONFLICT (topic, record_key) DO UPDATE SET last_sequence = s.last_sequence + excluded.last_sequence
                RETURNING topic, record_key, last_sequence
            )
            INSERT INTO outbox (topic, record_key, sequence, event_id, type, occurred_at, traceparent, data)
            SELECT topic, record_key, last_sequence - ? + e.position, e.id, e.type, ?, ?, e.data
            FROM counter, unnest(?, ?, ?) WITH ORDINALITY AS e (id, type, data, position)
            ORDER BY e.position
            """;

    private final Sql sql;
    private final Json json;
    private final Clock clock;
    private final Event<Appended> appended;

    Outbox(Sql sql, Json json, Clock clock, Event<Appended> appended) {
        this.sql = sql;
        this.json = json;
        this.clock = clock;
        this.appended = appended;
    }

    public void append(EventType type, TypedId key, EventData data) {
        append(type, key, List.of(data));
    }

    public void append(EventType type, TypedId key, List<? extends EventData> events) {
        append(events.stream().map(data -> new NewEvent(type, key, data)).toList());
    }

    /** Appends the events with one statement for each topic and key. They may belong to different workspaces. */
    @Transactional(TxType.MANDATORY)
    public void append(List<NewEvent> events) {
        events.stream()
                .collect(Collectors.groupingBy(
                        event -> new Source(event.type().topic(), event.key().value()),
                        () -> new TreeMap<>(Source.LOCK_ORDER),
                        Collectors.toList()))
                .forEach(this::insert);
    }

    private void insert(Source source, List<NewEvent> events) {
        sql.update(
                APPEND,
                source.topic(),
                source.key(),
                events.size(),
                events.size(),
                clock.instant(),
                Traces.current(),
                Stream.generate(Ulids::next).limit(events.size()).toList(),
                events.stream().map(event -> event.type().cloudEventType()).toList(),
                events.stream().map(NewEvent::data).map(json::write).toList());
        appended.fire(new Appended());
    }

    private record Source(Topic topic, String key) {
        /* Counters are locked in this order, so that two calls cannot deadlock. */
        static final Comparator<Source> LOCK_ORDER =
                Comparator.comparing(Source::topic).thenComparing(Source::key);
    }

    record Appended() {}
}
