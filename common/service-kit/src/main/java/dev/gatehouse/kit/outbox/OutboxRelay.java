package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.operation.WorkerLiveness;
import dev.gatehouse.runtime.settings.ThisModule;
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
 * Sends outbox rows to Kafka. Each replica's relay wakes on its own commits, and also polls for rows that a dead
 * replica left behind.
 *
 * <p>Only the relay that holds the lease starts a batch. The lease is an advisory lock in the batch's transaction,
 * which PostgreSQL ends if the replica freezes. A replica that resumes after a freeze may send duplicates but cannot
 * reorder events, because every batch starts at each key's oldest unconfirmed event.
 */
@Singleton
class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    /*
     * The relay pauses after each batch, so that batches grow under load. The first event after an idle period is not
     * delayed. Under steady load the pause is longer, since a batch costs the broker and each consumer far more than an event.
     */
    private static final long LINGER_MS = 20;
    private static final long BUSY_LINGER_MS = 60;
    private static final int BUSY_FROM_EVENTS = 6;
    private static final long IDLE_POLL_MS = 500;
    private static final long LEASE_RETRY_MS = 10;
    private static final long FAILURE_RETRY_MS = 1000;
    private static final long HEARTBEAT_MS = 500;
    private static final int MAX_HEARTBEATS = 20;
    // The commit is asynchronous, because a delete that is lost in a crash only causes duplicate events.
    private static final String TAKE_LEASE = """
            SELECT set_config('synchronous_commit', 'off', true)
            WHERE pg_try_advisory_xact_lock(hashtext('outbox relay'), 0)
            """;

    private final Sql sql;
    private final EventPublisher publisher;
    private final TopicWatch topics;
    private final OutboxBatches batches;
    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread = new Thread(this::relayUntilStopped, "outbox-relay");
    private volatile boolean stopped;
    private long leaseMisses;
    private boolean busy;
    private @Nullable Unconfirmed unconfirmed;

    OutboxRelay(Sql sql, EventPublisher publisher, TopicWatch topics, OutboxBatches batches) {
        this.sql = sql;
        this.publisher = publisher;
        this.topics = topics;
        this.batches = batches;
    }

    void start(@Observes StartupEvent event, DatabaseGauges gauges, WorkerLiveness workers) {
        gauges.register(
                "gatehouse.outbox.oldest.age.seconds",
                "How long the oldest event has waited for Kafka",
                "SELECT extract(epoch FROM now() - occurred_at)::bigint AS value FROM outbox ORDER BY id LIMIT 1");
        if (ThisModule.isServing()) {
            workers.start(thread);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        thread.interrupt();
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Appended event) {
        // Release a permit only if there is none, so that permits do not pile up while the relay is blocked.
        if (wakeUps.availablePermits() == 0) {
            wakeUps.release();
        }
    }

    private void relayUntilStopped() {
        try {
            while (!stopped) {
                wakeUps.drainPermits();
                try {
                    long pause = relayOnce(topics.awaitMissing());
                    if (pause > 0) {
                        Thread.sleep(busy ? BUSY_LINGER_MS : LINGER_MS);
                        wakeUps.tryAcquire(pause, TimeUnit.MILLISECONDS);
                    }
                } catch (RuntimeException | ExecutionException e) {
                    if (!stopped) {
                        LOG.warnf("The outbox relay will try again: %s", KafkaConnection.describe(e));
                        Thread.sleep(FAILURE_RETRY_MS);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns how long to pause before the next batch. */
    private long relayOnce(Set<Topic> missing) throws InterruptedException, ExecutionException {
        long pause = QuarkusTransaction.requiringNew().call(() -> relayUnderLease(missing));
        if (unconfirmed != null) {
            // Kafka has not answered, and perhaps only this replica cannot reach it. Wait without the lease so that
            // another replica can take over, and send nothing more until then.
            Unconfirmed sent = unconfirmed;
            unconfirmed = null;
            sent.confirmed().get();
            delete(sent.rows());
        }
        return pause;
    }

    private long relayUnderLease(Set<Topic> missing) throws InterruptedException, ExecutionException {
        if (!sql.any(TAKE_LEASE)) {
            // Retry quickly at first, since the holder is usually mid-batch. Back off in case it is waiting for Kafka.
            busy = false;
            return Math.min(LEASE_RETRY_MS * ++leaseMisses, IDLE_POLL_MS);
        }
        leaseMisses = 0;
        OutboxBatches.Batch batch = batches.next(missing);
        List<OutboxRow> rows = batch.rows();
        busy = rows.size() >= BUSY_FROM_EVENTS;
        // Send each key's first event, and wait for confirmation, before the rest. If the broker refuses that event, no
        // later one is in flight to overtake it.
        Set<String> sources = new HashSet<>();
        Map<Boolean, List<OutboxRow>> isFirst =
                rows.stream().collect(Collectors.partitioningBy(row -> sources.add(row.source())));
        boolean sent = send(isFirst.getOrDefault(true, List.of())) && send(isFirst.getOrDefault(false, List.of()));
        return sent && batch.isAll() ? IDLE_POLL_MS : 0;
    }

    /**
     * Sends the rows and deletes them once confirmed, keeping the lease's transaction alive meanwhile. Returns false if
     * the broker takes so long that the lease must be released.
     */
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
