package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.CommandBatcher;
import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Imposes sanctions of every scope and kind. By the time a method returns, workspace-service is enforcing the result. */
@Singleton
public class Sanctions {
    private final CommandBatcher<Scope, Reservation<ImposeCommand>, ImposeCommand> batcher;
    private final People people;
    private final Receipts receipts;
    private final Clock clock;

    Sanctions(
            Commands commands,
            PendingSanctions pending,
            SanctionSettlement settlement,
            People people,
            Receipts receipts,
            Clock clock) {
        this.batcher = commands.batcher(pending::reserveAll, WorkspaceApi::impose, settlement::settleAll);
        this.people = people;
        this.receipts = receipts;
        this.clock = clock;
    }

    /** Imposes one sanction. Throws if the user cannot be sanctioned. */
    public ImposeResult.Imposed impose(
            Moderator moderator, SanctionTarget target, SanctionOptions options, @Nullable IdempotencyKey key) {
        ImposeResult result =
                impose(moderator, List.of(target), options, key, false).get(0);
        if (result instanceof ImposeResult.Refused refused) {
            throw refused.refusal();
        }
        return (ImposeResult.Imposed) result;
    }

    /** Imposes a sanction on each target who can be sanctioned, and returns a result for each. */
    public List<ImposeResult> imposeAll(
            Moderator moderator, List<SanctionTarget> targets, SanctionOptions options, @Nullable IdempotencyKey key) {
        return impose(moderator, targets, options, key, true);
    }

    /** Waits for any pending command about the same users, or with the same key. */
    private List<ImposeResult> impose(
            Moderator moderator,
            List<SanctionTarget> targets,
            SanctionOptions options,
            @Nullable IdempotencyKey key,
            boolean bulk) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            Optional<IdempotencyKeys.Earlier<Receipt>> earlier =
                    Optional.ofNullable(key).flatMap(receipts::earlier);
            Optional<Receipt> receipt = earlier.isPresent()
                    ? earlier.filter(found -> found.pendingCommand() == null).map(IdempotencyKeys.Earlier::result)
                    : tryImpose(moderator, targets, options, key, bulk);
            if (receipt.isPresent()) {
                return receipt.get().results();
            }
        }
    }

    private Optional<Receipt> tryImpose(
            Moderator moderator,
            List<SanctionTarget> targets,
            SanctionOptions options,
            @Nullable IdempotencyKey key,
            boolean bulk) {
        Set<UserId> malformed = Set.copyOf(people.malformed(targets.stream().map(SanctionTarget::user)));
        Receipt hoped = Receipt.hopingFor(options.sanctionsOn(targets, moderator, clock.instant()), malformed, bulk);
        if (hoped.sanctions().isEmpty()) {
            return key == null || receipts.tryStore(key, hoped) ? Optional.of(hoped) : Optional.empty();
        }
        return Reservation.toImpose(moderator, hoped.sanctions(), options)
                .claiming(key, hoped)
                .tryRun(batcher)
                .map(hoped::after);
    }
}
