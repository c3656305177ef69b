package dev.gatehouse.moderation.banimport;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.LiftNote;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.Sanction;
import dev.gatehouse.runtime.concurrent.Backoff;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lifts the bans that one import made, a batch at a time. */
@Singleton
public class ImportUndo {
    private final ImportStore store;
    private final ActiveSanctions active;
    private final Liftings liftings;

    ImportUndo(ImportStore store, ActiveSanctions active, Liftings liftings) {
        this.store = store;
        this.active = active;
        this.liftings = liftings;
    }

    public record Batch(List<UserId> users, Liftings.Unbanned result, boolean hasMore) {}

    public Batch undo(Moderator moderator, String id, boolean restoreMembership, @Nullable LiftNote note) {
        WorkspaceId workspace = requireNonNull(moderator.scope().workspaceId());
        boolean known = stop(workspace, id);
        List<Sanction> bans = active.ofImport(workspace, id, Limits.BATCH_SIZE + 1);
        // A restore can lose an import and bring back its bans.
        if (!known && bans.isEmpty()) {
            throw Reason.IMPORT_NOT_FOUND.because("import_id names no import of this workspace.");
        }
        List<Sanction> batch = bans.subList(0, Math.min(bans.size(), Limits.BATCH_SIZE));
        Liftings.Unbanned result = liftings.unbanExactly(moderator, batch, restoreMembership, note);
        boolean hasMore = bans.size() > batch.size();
        if (!hasMore) {
            store.markUndone(id);
        }
        return new Batch(batch.stream().map(Sanction::userId).toList(), result, hasMore);
    }

    /** Stops the import, and waits for its pending batch, whose bans would otherwise arrive after the undoing. Returns false if it is unknown. */
    private boolean stop(WorkspaceId workspace, String id) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            Optional<ImportStore.Job> found = QuarkusTransaction.requiringNew().call(() -> {
                Optional<ImportStore.Job> locked = store.lock(workspace, id);
                locked.filter(ImportStore.Job::isRunning)
                        .ifPresent(
                                job -> store.stop(job, "undone", requireNonNullElse(job.batchEnd(), job.position())));
                return locked;
            });
            if (found.map(ImportStore.Job::batchEnd).isEmpty()) {
                return found.isPresent();
            }
        }
    }
}
