package dev.gatehouse.kit.userdata;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.kit.data.DataCatalog;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the table {@code erased_user}, and runs the features' erasers in the background until each erasure is done. It needs no Kafka. */
@Singleton
public class Erasures {
    private static final String SCHEDULE = """
            INSERT INTO erased_user AS e (user_id, erased_at, address_hash, due_at, until) VALUES (?, ?, ?, ?, ?::timestamptz)
            ON CONFLICT (user_id) DO UPDATE SET (erased_at, address_hash, due_at, until, done_at) =
                (excluded.erased_at, coalesce(excluded.address_hash, CASE WHEN e.done_at IS NULL THEN e.address_hash END),
                 excluded.due_at, excluded.until, NULL)
            WHERE e.erased_at < excluded.erased_at
            """;
    /* Moving due_at keeps other replicas off the erasure for a while, and hands it to them if this one dies. */
    private static final String TAKE_NEXT = """
            UPDATE erased_user SET due_at = ? WHERE user_id = (
                SELECT user_id FROM erased_user WHERE done_at IS NULL AND due_at <= ? ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
            RETURNING *
            """;
    private static final Duration LEASE = Duration.ofSeconds(10);
    private static final Duration RETRY_AFTER = Duration.ofMillis(500);
    /* A ban that ends during a pass copies its reason to the log and the outbox, perhaps after their erasers have run. */
    private static final int PASSES = 2;

    private final DataCatalog catalog;
    private final KafkaSettings kafka;
    private final Sql sql;
    private final Clock clock;

    Erasures(DataCatalog catalog, KafkaSettings kafka, Sql sql, Clock clock) {
        this.catalog = catalog;
        this.kafka = kafka;
        this.sql = sql;
        this.clock = clock;
    }

    private record Due(Erasure erasure, @Nullable Instant until) {}

    /** Schedules the erasure for its cut-off. Returns false if this one or a later one is known already. */
    public boolean schedule(Erasure erasure) {
        return schedule(erasure, null);
    }

    /** Says whether the user's latest erasure is done in this service. Returns empty if they have never been erased. */
    public Optional<Boolean> isDone(UserId user) {
        return sql.first(
                "SELECT done_at FROM erased_user WHERE user_id = ?", row -> row.timeOrNull("done_at") != null, user);
    }

    public Optional<Erasure> find(UserId user) {
        return sql.first("SELECT * FROM erased_user WHERE user_id = ?", Erasures::erasure, user);
    }

    /** Returns a page of all erasures, in the order of their users' ids. An empty page marks the end. */
    public List<Erasure> after(String user) {
        return sql.list(
                "SELECT * FROM erased_user WHERE user_id > ? ORDER BY user_id LIMIT " + Sql.BATCH,
                Erasures::erasure,
                user);
    }

    /** Whether an event of that time, about an invite to that address, is from before its holder's erasure was done. */
    public boolean isErased(String invited, Instant time) {
        return sql.any(
                "SELECT FROM erased_user WHERE address_hash = ? AND coalesce(until, 'infinity') > ?",
                Addresses.hashOfInvited(invited),
                time);
    }

    /** Whether an event of that time is from before the user's erasure was done. */
    public boolean isErased(UserId user, Instant time) {
        return sql.any("SELECT FROM erased_user WHERE user_id = ? AND coalesce(until, 'infinity') > ?", user, time);
    }

    /** Schedules an erasure that a restored database has lost. What was written after its cut-off will stay. */
    public boolean scheduleLost(Erasure erasure) {
        return schedule(erasure, erasure.cutOff());
    }

    /** Runs one pass for a lost erasure at once, in the transaction of {@code reconcile}. */
    public void redo(Erasure erasure) {
        catalog.erase(new ErasurePass(erasure, erasure.cutOff()));
    }

    private boolean schedule(Erasure erasure, @Nullable Instant until) {
        return sql.update(
                        SCHEDULE, erasure.userId(), erasure.erasedAt(), erasure.addressHash(), erasure.cutOff(), until)
                > 0;
    }

    void registerGauge(@Observes StartupEvent event, DatabaseGauges gauges) {
        gauges.register(
                "gatehouse.erasures.oldest.age.seconds",
                "How long the oldest unfinished erasure has run",
                "SELECT extract(epoch FROM now() - erased_at)::bigint AS value FROM erased_user WHERE done_at IS NULL ORDER BY erased_at LIMIT 1");
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void runDue() {
        Outages.tolerate("The erasure of users", () -> {
            for (Optional<Due> due = takeNext(); due.isPresent(); due = takeNext()) {
                attempt(due.get());
            }
        });
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetAddresses() {
        if (kafka.retentionDays() >= 0) {
            Outages.tolerate(
                    "The pruning of erased addresses",
                    () -> sql.updateInBatches(
                            "erased_user",
                            "address_hash = NULL",
                            "indexed_by(done_at) AND address_hash IS NOT NULL AND done_at < now() - make_interval(days => ?)",
                            kafka.retentionDays() + 7));
        }
    }

    private Optional<Due> takeNext() {
        Instant now = clock.instant();
        return sql.first(TAKE_NEXT, row -> new Due(erasure(row), row.timeOrNull("until")), now.plus(LEASE), now);
    }

    private void attempt(Due due) {
        Erasure erasure = due.erasure();
        String same = " WHERE user_id = ? AND erased_at = ?";
        for (int pass = 0; pass < PASSES; pass++) {
            if (!catalog.isReadyFor(erasure)) {
                sql.update(
                        "UPDATE erased_user SET due_at = ?" + same,
                        clock.instant().plus(RETRY_AFTER),
                        erasure.userId(),
                        erasure.erasedAt());
                return;
            }
            catalog.erase(new ErasurePass(
                    erasure, requireNonNullElse(due.until(), clock.instant().plus(Erasure.GRACE))));
        }
        Instant now = clock.instant();
        sql.update(
                "UPDATE erased_user SET done_at = ?, until = coalesce(until, ?)" + same,
                now,
                now,
                erasure.userId(),
                erasure.erasedAt());
    }

    private static Erasure erasure(Row row) {
        return new Erasure(row.user("user_id"), row.time("erased_at"), row.textOrNull("address_hash"));
    }
}
