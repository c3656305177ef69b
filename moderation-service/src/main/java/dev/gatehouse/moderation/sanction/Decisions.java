package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.EraseCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.RemoveCommand;
import dev.gatehouse.contract.internal.SanctionCommand;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.concurrent.Backoff;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries out decisions on cases and appeals. Each method takes {@code confirm}, which runs in a transaction, locks the
 * case or the appeal, and throws unless it can still be decided. A method that returns an outcome has made the decision
 * stand, and throws otherwise.
 */
@Singleton
public class Decisions {
    private final PendingDecisions decisions;
    private final PendingSanctions pending;
    private final ActiveSanctions active;
    private final Commands commands;
    private final Hardenings hardenings;
    private final SanctionSettlement settlement;
    private final Event<Decision> decided;
    private final Clock clock;

    Decisions(
            PendingDecisions decisions,
            PendingSanctions pending,
            ActiveSanctions active,
            Commands commands,
            Hardenings hardenings,
            SanctionSettlement settlement,
            Event<Decision> decided,
            Clock clock) {
        this.decisions = decisions;
        this.pending = pending;
        this.active = active;
        this.commands = commands;
        this.hardenings = hardenings;
        this.settlement = settlement;
        this.decided = decided;
        this.clock = clock;
    }

    /** Records a decision that needs no command, in one transaction with {@code change}. */
    public Outcome record(Decision decision, Runnable confirm, Runnable change) {
        return repeat(() -> tryRecord(decision, confirm, change));
    }

    /** A decision that stands although such a sanction is in force makes that one as harsh as its own. */
    public Outcome impose(
            Decision decision, Runnable confirm, Moderator moderator, SanctionTarget target, SanctionOptions options) {
        return repeat(() -> {
            List<Sanction> wanted = options.sanctionsOn(List.of(target), moderator, clock.instant());
            Reservation<UpdateCommand> update =
                    decision.standsDespite(options.kind().alreadyInForce().reason())
                            ? hardenings.toHarden(moderator, wanted.get(0)).orElse(null)
                            : null;
            return update != null
                    ? tryRun(decision, confirm, update.id(), update, () -> hardenings.decide(update))
                    : tryRun(decision, confirm, Reservation.toImpose(moderator, wanted, options), WorkspaceApi::impose);
        });
    }

    public Outcome remove(
            Decision decision, Runnable confirm, Actor actor, WorkspaceId workspace, @Nullable String note) {
        return repeat(() -> {
            RemoveCommand command = new RemoveCommand(CommandId.next(), actor, workspace, decision.userId(), note);
            return tryRun(decision, confirm, command.id(), null, () -> commands.decide(command, WorkspaceApi::remove));
        });
    }

    public Outcome erase(Runnable confirm, Actor actor, UserId user, boolean sanctioned) {
        return repeat(() -> {
            EraseCommand command = new EraseCommand(CommandId.next(), actor, user, sanctioned);
            return tryRun(
                    new Decision.OnErasure(user),
                    confirm,
                    command.id(),
                    null,
                    () -> commands.decide(command, WorkspaceApi::erase));
        });
    }

    /** Lifts the sanction with that id if it is still in force, and never a newer one. Only a ban from a workspace or a channel can restore a membership. */
    public Outcome lift(
            Decision decision,
            Runnable confirm,
            Moderator moderator,
            SanctionKind kind,
            SanctionId id,
            boolean restoreMembership) {
        UserId user = decision.userId();
        return repeat(() -> {
            // A pending command may be about to lengthen a sanction that has run out here.
            if (pending.isPending(moderator.scope(), kind, user)) {
                return Optional.empty();
            }
            Sanction sanction = active.find(moderator.scope(), kind, user)
                    .filter(found -> found.id().equals(id))
                    .orElse(null);
            if (sanction == null) {
                return tryRecord(decision, confirm, () -> {});
            }
            Reservation<LiftCommand> lifting =
                    Reservation.toLift(moderator, List.of(sanction), restoreMembership, null);
            return tryRun(decision, confirm, lifting, WorkspaceApi::lift);
        });
    }

    private Optional<Outcome> tryRecord(Decision decision, Runnable confirm, Runnable change) {
        return QuarkusTransaction.requiringNew().call(() -> {
            if (!isFree(decision, confirm)) {
                return Optional.empty();
            }
            change.run();
            decided.fire(decision);
            return Optional.of(Outcome.APPLIED);
        });
    }

    private <C extends SanctionCommand> Optional<Outcome> tryRun(
            Decision decision, Runnable confirm, Reservation<C> sanction, Commands.Route<C> route) {
        return tryRun(
                decision, confirm, sanction.id(), sanction, () -> commands.decideAlone(sanction.command(), route));
    }

    private Optional<Outcome> tryRun(
            Decision decision,
            Runnable confirm,
            CommandId id,
            @Nullable Reservation<?> sanction,
            Supplier<Outcome> decide) {
        boolean reserved = QuarkusTransaction.requiringNew().call(() -> {
            if (!isFree(decision, confirm) || (sanction != null && !pending.tryReserve(sanction))) {
                return false;
            }
            decisions.reserve(id, decision);
            return true;
        });
        if (!reserved) {
            return Optional.empty();
        }
        Outcome outcome = decide.get();
        settlement.settle(id, outcome);
        if (!decision.standsAfter(outcome)) {
            throw outcome.firstRefusal().orElseThrow().toException();
        }
        return Optional.of(outcome);
    }

    /** The pending row is read and not inserted. An insert would wait for a settlement that waits for the lock of {@code confirm}. */
    private boolean isFree(Decision decision, Runnable confirm) {
        confirm.run();
        return !decisions.isPending(decision);
    }

    private static Outcome repeat(Supplier<Optional<Outcome>> attempt) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            Optional<Outcome> outcome = attempt.get();
            if (outcome.isPresent()) {
                return outcome.get();
            }
        }
    }
}
