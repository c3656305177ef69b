package dev.gatehouse.kit.outbox;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.event.EventData;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.InviteEvent;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.runtime.tracing.Traces;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes events in the transaction of the change they describe. */
@ApplicationScoped
public class Outbox {
    // The counter's row lock is held until commit, and outbox ids are generated after it is taken. So within one key,
    // id order, sequence order and commit order are the same. Counters are locked in key order, to avoid deadlocks.
    private static final String APPEND = """
            WITH counter AS (
                INSERT INTO event_sequence AS s (topic, record_key, last_sequence)
                SELECT * FROM unnest(?, ?, ?::bigint[]) ORDER BY 1, 2
                ON CONFLICT (topic, record_key) DO UPDATE SET last_sequence = s.last_sequence + excluded.last_sequence
                RETURNING topic, record_key, last_sequence
            )
            INSERT INTO outbox (topic, record_key, sequence, event_id, type, occurred_at, traceparent, data, address_hash)
            SELECT c.topic, c.record_key, c.last_sequence - e.later, e.id, e.type, ?, ?, e.data, e.address_hash
            FROM unnest(?, ?, ?::bigint[], ?, ?, ?, ?) WITH ORDINALITY AS e (topic, record_key, later, id, type, data, address_hash, position)
            JOIN counter c ON c.topic = e.topic AND c.record_key = e.record_key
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

    /** Appends the events with one statement. They may belong to different topics and workspaces. */
    @Transactional(TxType.MANDATORY)
    public void append(List<NewEvent> events) {
        if (events.isEmpty()) {
            return;
        }
        Map<Source, Long> counts = events.stream().collect(Collectors.groupingBy(Source::of, Collectors.counting()));
        List<Source> sources = List.copyOf(counts.keySet());
        // An event's sequence is its counter's new value, less the number of later events with the same source.
        Map<Source, Long> later = new HashMap<>(counts);
        sql.update(
                APPEND,
                column(sources, Source::topic),
                column(sources, Source::key),
                column(sources, counts::get),
                clock.instant(),
                Traces.current(),
                column(events, event -> event.type().topic()),
                column(events, NewEvent::key),
                column(events, event -> later.merge(Source.of(event), -1L, Long::sum)),
                column(events, event -> Ulids.next()),
                column(events, event -> event.type().cloudEventType()),
                column(events, event -> json.write(event.data())),
                column(
                        events,
                        event -> event.data() instanceof InviteEvent invite
                                ? Addresses.hashIfInvited(invite.invitedEmail())
                                : null));
        appended.fire(new Appended());
    }

    private record Source(Topic topic, String key) {
        static Source of(NewEvent event) {
            return new Source(event.type().topic(), event.key().value());
        }
    }

    record Appended() {}
}
