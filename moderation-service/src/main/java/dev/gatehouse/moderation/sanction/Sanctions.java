package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.Settlement;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.audit.AuditLog;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Imposes and lifts sanctions of every scope and kind. By the time a method returns, workspace-service is enforcing the
 * result.
 */
@Singleton
public class Sanctions implements Settlement {
    private final PendingSanctions pending;
    private final Commands commands;
    private final SanctionStore store;
    private final ActiveSanctions active;
    private final AuditLog audit;
    private final Outbox outbox;
    private final Clock clock;

    Sanctions(
            PendingSanctions pending,
            Commands commands,
            SanctionStore store,
            ActiveSanctions active,
            AuditLog audit,
            Outbox outbox,
            Clock clock) {
        this.pending = pending;
        this.commands = commands;
        this.store = store;
        this.active = active;
        this.audit = audit;
        this.outbox = outbox;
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
        if (!pending.reserve(batch.id(), batch.change())) {
            return batch.tryAgain();
        }
        Outcome outcome = commands.decide(batch.command());
        settle(batch.id(), outcome);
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
            if (pending.reserve(
                    id,
                    new PendingChange(
                            PendingChange.Operation.LIFT, moderator.actor().id(), List.of(sanction), note))) {
                Outcome outcome = commands.decide(
                        new LiftCommand(id, moderator, kind, user, sanction.id(), sanction.imposedBy()));
                settle(id, outcome);
                outcome.orThrow();
                return sanction;
            }
        }
    }

    @Override
    @Transactional
    public void settle(CommandId id, Outcome outcome) {
        pending.release(id, outcome).ifPresent(change -> {
            switch (change.operation()) {
                case IMPOSE -> recordImposed(change.actor(), change.sanctions(), outcome.replaced());
                case LIFT ->
                    recordEnded(
                            SanctionChange.LIFTED,
                            change.actor(),
                            change.sanctions().stream().map(Sanction::id).toList(),
                            change.note());
            }
        });
    }

    /** Writes the sanctions, their audit entries and their events, in the caller's transaction. */
    void recordImposed(UserId actor, List<Sanction> sanctions, List<SanctionId> replaced) {
        // An older sanction that workspace-service did not replace must have expired, even if the expiry job has not
        // recorded that yet.
        List<SanctionId> older = store.lockPredecessors(sanctions);
        recordEnded(
                SanctionChange.EXPIRED,
                UserId.SYSTEM,
                older.stream().filter(id -> !replaced.contains(id)).toList(),
                null);
        recordEnded(
                SanctionChange.REPLACED,
                actor,
                older.stream().filter(replaced::contains).toList(),
                null);

        SanctionEvents imposed = new SanctionEvents(SanctionChange.IMPOSED, actor, sanctions);
        store.insert(sanctions);
        audit.append(imposed.auditEntries(null, Ulids::next));
        outbox.append(imposed.events());
    }

    /**
     * Ends the sanctions that are still active, and writes their audit entries and events, in the caller's transaction.
     */
    void recordEnded(SanctionChange change, UserId actor, List<SanctionId> ids, @Nullable String note) {
        SanctionEvents ended = new SanctionEvents(change, actor, store.markEnded(change, actor, ids, clock.instant()));
        audit.append(ended.auditEntries(note, Ulids::next));
        outbox.append(ended.events());
    }
}
