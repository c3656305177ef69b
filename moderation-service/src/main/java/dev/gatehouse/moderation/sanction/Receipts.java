package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers a repeated request to impose sanctions. {@link PendingSanctions} writes the receipts of commands. */
@Singleton
public class Receipts {
    private final IdempotencyKeys keys;
    private final PendingSanctions pending;
    private final WorkspaceService workspaces;

    Receipts(IdempotencyKeys keys, PendingSanctions pending, WorkspaceService workspaces) {
        this.keys = keys;
        this.pending = pending;
        this.workspaces = workspaces;
    }

    /** Notes that a request was answered with a sanction that stood already, so that a late repeat imposes no new one. */
    public void noteStanding(@Nullable IdempotencyKey key, Sanction sanction) {
        if (key != null) {
            tryStore(key, new Receipt(List.of(Receipt.Line.imposed(sanction, true)), false));
        }
    }

    /** Stores the receipt of a request that sends no command, unless it is refused. Returns false if the key is taken. */
    boolean tryStore(IdempotencyKey key, Receipt receipt) {
        return receipt.keptAfter(Outcome.APPLIED)
                .map(kept -> keys.tryStore(key, kept, null))
                .orElse(true);
    }

    /** Returns what an earlier request with this key left, which is not final while its command is pending. */
    Optional<IdempotencyKeys.Earlier<Receipt>> earlier(IdempotencyKey key) {
        Optional<IdempotencyKeys.Earlier<Receipt>> earlier = keys.find(key, Receipt.class);
        // A restore settles a command from its event, and leaves its receipt as it was.
        earlier.map(IdempotencyKeys.Earlier::pendingCommand)
                .filter(command -> !pending.isPending(command))
                .ifPresent(command -> {
                    Outcome outcome = workspaces.call(api -> api.resolve(command.value()));
                    keys.settle(command, Receipt.class, receipt -> receipt.keptAfter(outcome));
                });
        return earlier;
    }
}
