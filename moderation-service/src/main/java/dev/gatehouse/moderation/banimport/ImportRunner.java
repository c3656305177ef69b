package dev.gatehouse.moderation.banimport;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.moderation.banfile.BanRow;
import dev.gatehouse.moderation.sanction.ImportedBans;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bans the rows of running imports, one batch at a time and each import in its turn. A batch is reserved together with the note that it is
 * pending, and is counted in the transaction that settles it. So each row is banned once, whenever a replica dies.
 */
@Singleton
class ImportRunner {
    private static final Duration RETRY_AFTER = Duration.ofMillis(500);

    private final ImportStore store;
    private final ImportedBans bans;
    private final Screening screening;
    private final Sql sql;

    ImportRunner(ImportStore store, ImportedBans bans, Screening screening, Sql sql) {
        this.store = store;
        this.bans = bans;
        this.screening = screening;
        this.sql = sql;
    }

    /** One turn of an import. It has no command if there was nothing to send. */
    private record Turn(@Nullable ImposeCommand command) {}

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void runAll() {
        Outages.tolerate("The import of bans", () -> {
            while (sql.any("SELECT FROM ban_import WHERE finished_at IS NULL LIMIT 1") && takeTurn(store::lockNext)) {

                // Each iteration bans one batch.
            }
        });
    }

    /** Bans a new import's first batch at once, so that a short list is in force when its request returns. */
    void start(String id) {
        Outages.tolerate("The import of bans", () -> takeTurn(() -> store.lockIfFree(id)));
    }

    void count(@Observes Decided settled) {
        store.lockByCommand(settled.id()).ifPresent(job -> {
            Outcome outcome = settled.outcome();
            long end = requireNonNull(job.batchEnd());
            if (outcome.applied()) {
                Progress progress = new Progress(job.view().counts());
                progress.add(store.rows(job, end), outcome);
                store.saveCounts(job, progress.counts());
                store.advance(job, end);
            } else {
                // A batch that was cancelled, or refused for overload, is tried again.
                Reason why = requireNonNull(outcome.refusal()).reason();
                if (why.status() < 500 || !job.isRunning()) {
                    store.stop(job, why.wireName(), job.position());
                }
            }
            store.requeue(job, outcome.applied() ? Duration.ZERO : RETRY_AFTER);
        });
    }

    /** Returns false if no import was free. */
    private boolean takeTurn(Supplier<Optional<ImportStore.Job>> lock) {
        Optional<Turn> turn =
                QuarkusTransaction.requiringNew().call(() -> lock.get().map(this::reserve));
        turn.map(Turn::command).ifPresent(bans::carryOut);
        return turn.isPresent();
    }

    private Turn reserve(ImportStore.Job job) {
        long end = job.position() + Limits.BATCH_SIZE;
        List<BanRow> rows = store.rows(job, end);
        Progress progress = new Progress(job.view().counts());
        List<BanRow> due = screening.stillDue(job.workspace(), rows, progress);
        if (due.size() < rows.size()) {
            store.keepOnly(job, end, due);
            store.saveCounts(job, progress.counts());
        }
        List<ImportedBans.Ban> batch = due.stream()
                .map(row -> new ImportedBans.Ban(row.userId(), row.reason(), row.expiresAt()))
                .toList();
        if (batch.isEmpty()) {
            store.advance(job, end);
            store.requeue(job, Duration.ZERO);
            return new Turn(null);
        }
        Optional<ImposeCommand> command =
                bans.reserve(new Moderator(job.actor(), Scope.of(job.workspace()), false), job.id(), batch);
        command.ifPresentOrElse(
                reserved -> store.markPending(job, reserved.id(), end), () -> store.requeue(job, RETRY_AFTER));
        return new Turn(command.orElse(null));
    }
}
