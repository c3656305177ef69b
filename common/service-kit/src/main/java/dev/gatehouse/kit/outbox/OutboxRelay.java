package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.boot.Launch;
import dev.gatehouse.runtime.operation.Workers;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Moves outbox rows to Kafka. Each replica is woken by its own commits and polls for rows that a dead one left.
 *
 * <p>The lease is an advisory lock held by the batch's transaction, which PostgreSQL ends if the replica goes silent.
 * A replica that wakes from a freeze can only repeat events: every batch starts at each key's oldest unconfirmed one.
 */
@Singleton
class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 1000;
    /* After a round, so that under load the next has more to carry. The first event after a quiet spell does not wait. */
    private static final long GATHER_MS = 20;
    private static final long IDLE_POLL_MS = 500;
    private static final long LEASE_RETRY_MS = 10;
    private static final long FAILURE_RETRY_MS = 1000;
    private static final long HEARTBEAT_MS = 500;
    private static final int MAX_HEARTBEATS = 20;
    // Losing the delete in a crash only repeats events, so its commit need not wait for the disk.
    private static final String TAKE_LEASE = """
            SELECT set_config('synchronous_commit', 'off', true)
            WHERE pg_try_advisory_xact_lock(hashtext('outbox relay'), 0)
            """;

    private final Sql sql;
    private final EventPublisher publisher;
    private final Topics topics;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread = new Thread(this::relayUntilStopped, "outbox-relay");
    private volatile boolean stopped;
    private long leaseMisses;
    private @Nullable Unconfirmed unconfirmed;

    OutboxRelay(Sql sql, EventPublisher publisher, Topics topics) {
        this.sql = sql;
        this.publisher = publisher;
        this.topics = topics;
    }

    void start(@Observes StartupEvent event, DatabaseGauges gauges, Workers workers) {
        gauges.register(
                "gatehouse.outbox.oldest.age.seconds",
                "How long the oldest event has waited for Kafka",
                "SELECT extract(epoch FROM now() - occurred_at)::bigint AS value FROM outbox ORDER BY id LIMIT 1");
        if (Launch.isServing()) {
            workers.start(thread);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        thread.interrupt();
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Appended event) {
        // Never more than a few permits, however long the relay is held up.
        if (wakeUps.availablePermits() == 0) {
            wakeUps.release();
        }
    }

    private void relayUntilStopped() {
        try {
            while (!stopped) {
                wakeUps.drainPermits();
                try {
                    topics.ensureExist();
                    publisher.open();
                    long pause = relayOnce();
                    if (pause > 0) {
                        Thread.sleep(GATHER_MS);
                        wakeUps.tryAcquire(pause, TimeUnit.MILLISECONDS);
                    }
                } catch (RuntimeException | ExecutionException e) {
                    if (!stopped) {
                        LOG.warnf("The outbox relay will try again: %s", Causes.root(e));
                        Thread.sleep(FAILURE_RETRY_MS);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns how long to pause before the next batch. */
    private long relayOnce() throws InterruptedException, ExecutionException {
        long pause = QuarkusTransaction.requiringNew().call(this::relayUnderLease);
        if (unconfirmed != null) {
            // Perhaps only this replica cannot reach Kafka, so it waits without the lease, and sends nothing more.
            Unconfirmed sent = unconfirmed;
            unconfirmed = null;
            sent.confirmed().get();
            delete(sent.rows());
        }
        return pause;
    }

    private long relayUnderLease() throws InterruptedException, ExecutionException {
        if (!sql.any(TAKE_LEASE)) {
            // Soon at first, since the holder is usually mid-batch. Slowly once it seems to be waiting for Kafka.
            return Math.min(LEASE_RETRY_MS * ++leaseMisses, IDLE_POLL_MS);
        }
        leaseMisses = 0;
        List<OutboxRow> rows = sql.list("SELECT * FROM outbox ORDER BY id LIMIT " + BATCH, OutboxRow::from);
        // Each key's first event goes ahead. If the broker refuses it, nothing is on its way to overtake it.
        Set<String> sources = new HashSet<>();
        Map<Boolean, List<OutboxRow>> isFirst =
                rows.stream().collect(Collectors.partitioningBy(row -> sources.add(row.source())));
        boolean sent = send(isFirst.getOrDefault(true, List.of())) && send(isFirst.getOrDefault(false, List.of()));
        return sent && rows.size() < BATCH ? IDLE_POLL_MS : 0;
    }

    /** False if the broker has not confirmed the rows by the time the lease should be let go. */
    private boolean send(List<OutboxRow> rows) throws InterruptedException, ExecutionException {
        if (rows.isEmpty()) {
            return true;
        }
        CompletableFuture<Void> confirmed = publisher.send(rows);
        for (int beat = 0; beat < MAX_HEARTBEATS; beat++) {
            try {
                confirmed.get(HEARTBEAT_MS, TimeUnit.MILLISECONDS);
                delete(rows);
                return true;
            } catch (TimeoutException e) {
                sql.any("SELECT 1");
            }
        }
        unconfirmed = new Unconfirmed(rows, confirmed);
        return false;
    }

    private void delete(List<OutboxRow> rows) {
        sql.update(
                "DELETE FROM outbox WHERE id = ANY (?::bigint[])",
                rows.stream().map(OutboxRow::id).toList());
    }

    private record Unconfirmed(List<OutboxRow> rows, CompletableFuture<Void> confirmed) {}
}
