package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Imposes and lifts sanctions of every scope and kind. By the time a method returns, workspace-service is enforcing the
 * result.
 */
@Singleton
public class Sanctions {
    private final PendingSanctions pending;
    private final Commands commands;
    private final SanctionSettlement settlement;
    private final ActiveSanctions active;
    private final Clock clock;

    Sanctions(
            PendingSanctions pending,
            Commands commands,
            SanctionSettlement settlement,
            ActiveSanctions active,
            Clock clock) {
        this.pending = pending;
        this.commands = commands;
        this.settlement = settlement;
        this.active = active;
        this.clock = clock;
    }

    /** Imposes one sanction. Throws if the user cannot be sanctioned. */
    public Sanction impose(Moderator moderator, SanctionTarget target, SanctionOptions options) {
        ImposeResult result = imposeAll(moderator, List.of(target), options).get(0);
        if (result instanceof ImposeResult.Refused refused) {
            throw refused.refusal();
        }
        return ((ImposeResult.Imposed) result).sanction();
    }

    /**
     * Imposes a sanction on each target. It waits for any pending command about the same users, so each result is
     * {@code Imposed} or {@code Refused}.
     */
    public List<ImposeResult> imposeAll(Moderator moderator, List<SanctionTarget> targets, SanctionOptions options) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            List<ImposeResult> results =
                    List.copyOf(tryImpose(moderator, targets, options).values());
            if (results.stream().noneMatch(ImposeResult.TryAgain.class::isInstance)) {
                return results;
            }
        }
    }

    /**
     * Makes one attempt to sanction the targets, in three steps: reserve, decide, settle. Every ban and timeout, single
     * or bulk, goes through this method.
     */
    Map<UserId, ImposeResult> tryImpose(Moderator moderator, List<SanctionTarget> targets, SanctionOptions options) {
        SanctionBatch batch = new SanctionBatch(moderator, targets, options, clock.instant());
        if (batch.isEmpty()) {
            return batch.results(Outcome.APPLIED);
        }
        PendingChange change = batch.change();
        if (!pending.reserve(moderator.scope(), batch.id(), change)) {
            return batch.tryAgain();
        }
        Outcome outcome = commands.decide(batch.command());
        settlement.settle(moderator.scope(), change, new Decided(batch.id(), outcome));
        return batch.results(outcome);
    }

    /** Lifts the user's sanction and returns it. {@code note} is the moderator's reason for lifting it. */
    public Sanction lift(Moderator moderator, SanctionKind kind, UserId user, @Nullable String note) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            // Wait for any pending command, which may be about to impose the sanction that is to be lifted.
            if (pending.isPending(moderator.scope(), kind, user)) {
                continue;
            }
            Sanction sanction = active.find(moderator.scope(), kind, user).orElseThrow(kind::notInForce);
            CommandId id = CommandId.next();
            PendingChange change = new PendingChange(
                    PendingChange.Operation.LIFT, moderator.actor().id(), List.of(sanction), note);
            if (pending.reserve(moderator.scope(), id, change)) {
                Outcome outcome = commands.decide(
                        new LiftCommand(id, moderator, kind, user, sanction.id(), sanction.imposedBy()));
                settlement.settle(moderator.scope(), change, new Decided(id, outcome));
                outcome.orThrow();
                return sanction;
            }
        }
    }
}
