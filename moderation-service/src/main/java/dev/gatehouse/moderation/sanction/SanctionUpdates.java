package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;

/** Changes sanctions that are in force. By the time it returns, workspace-service is enforcing the new terms. */
@Singleton
public class SanctionUpdates {

    private final PendingSanctions pending;
    private final Commands commands;
    private final SanctionSettlement settlement;
    private final ActiveSanctions active;
    private final Clock clock;
    private final SanctionStore store;

    SanctionUpdates(
            PendingSanctions pending,
            Commands commands,
            SanctionSettlement settlement,
            ActiveSanctions active,
            Clock clock,
            SanctionStore store) {
        this.pending = pending;
        this.commands = commands;
        this.settlement = settlement;
        this.active = active;
        this.clock = clock;
        this.store = store;
    }

    /** Changes the user's sanction, and returns it as it now is. */
    public Sanction update(Moderator moderator, SanctionKind kind, UserId user, UpdateRequest.Amendment amendment) {
        Scope scope = moderator.scope();
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            SanctionEdit edit = amendment.at(clock.instant());
            if (pending.isPending(scope, kind, user)) {
                continue;
            }
            Sanction old = active.find(scope, kind, user).orElseThrow(kind::notInForce);
            Reservation<UpdateCommand> update = Reservation.toUpdate(moderator, old, edit);
            if (pending.tryReserve(update)) {
                Outcome outcome = decide(update.command());
                settlement.settleAll(Map.of(update.command(), outcome));
                outcome.orThrow();
                return edit.applyTo(old, moderator.actor().id());
            }
        }
    }

    /**
     * {@link Expiry} may have ended the sanction just before the command was reserved, if its clock is ahead. Lengthening
     * it then would leave a sanction that is enforced and not listed.
     */
    Outcome decide(UpdateCommand command) {
        return store.isActiveOnceUnlocked(command.sanctionId())
                ? commands.decide(command, WorkspaceApi::update)
                : Outcome.refused(command.kind().notInForce());
    }
}
