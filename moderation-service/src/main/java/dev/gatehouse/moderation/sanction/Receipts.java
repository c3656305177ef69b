package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.CommandId;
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
            tryStore(new Receipt.Request(key, false).claim(List.of(new ImposeResult.Imposed(sanction, null))));
        }
    }

    /** Stores the receipt of a request that sends no command, unless it is refused. Returns false if the key is taken. */
    boolean tryStore(Receipt.Claim claim) {
        return claim.receipt()
                .after(Outcome.APPLIED)
                .map(receipt -> keys.tryStore(claim.key(), receipt, null))
                .orElse(true);
    }

    /** Returns the results of an earlier request with this key. They are {@code TryAgain} while its command is pending. */
    Optional<List<ImposeResult>> earlier(IdempotencyKey key) {
        return keys.find(key, Receipt.class).map(earlier -> {
            CommandId command = earlier.pendingCommand();
            if (command == null) {
                return earlier.result().results();
            }
            if (!pending.isPending(command)) {
                // A pod of the first release, or a restore, has settled the command and left its receipt as it was.
                Outcome outcome = workspaces.call(api -> api.resolve(command.value()));
                keys.settle(command, Receipt.class, receipt -> receipt.after(outcome));
            }
            return List.of(new ImposeResult.TryAgain());
        });
    }
}
