package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Changes sanctions that are in force. By the time it returns, workspace-service is enforcing the new terms. */
@Singleton
public class SanctionUpdates {

    private final PendingSanctions pending;
    private final Commands commands;
    private final SanctionCommands steps;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final Clock clock;
    private final SanctionStore store;

    SanctionUpdates(
            PendingSanctions pending,
            Commands commands,
            SanctionCommands steps,
            ActiveSanctions active,
            WorkspaceService workspaces,
            Clock clock,
            SanctionStore store) {
        this.pending = pending;
        this.commands = commands;
        this.steps = steps;
        this.active = active;
        this.workspaces = workspaces;
        this.clock = clock;
        this.store = store;
    }

    /** Changes the user's sanction, and returns it as it now is. */
    public Sanction update(Moderator moderator, SanctionKind kind, UserId user, UpdateRequest.Amendment amendment) {
        // A pod of the previous release could not settle this command.
        workspaces.requireUpgradeFinished();
        Scope scope = moderator.scope();
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            SanctionEdit edit = amendment.at(clock.instant());
            if (pending.isPending(scope, kind, user)) {
                continue;
            }
            Sanction old = active.findExplained(scope, kind, user).orElseThrow(kind::notInForce);
            CommandId id = CommandId.next();
            PendingChange change = new PendingChange(
                    PendingChange.Operation.UPDATE, moderator.actor().id(), List.of(old), null, edit);
            UpdateCommand command = new UpdateCommand(
                    id, moderator, kind, user, old.id(), old.imposedBy(), edit.until(), edit.hideMessages());
            if (steps.tryRun(scope, new PendingSanctions.Reservation(id, change), () -> decide(command))
                    .isPresent()) {
                return edit.applyTo(old);
            }
        }
    }

    /**
     * {@link Expiry} may have ended the sanction just before the command was reserved, if its clock is ahead. Lengthening
     * it then would leave a sanction that is enforced and not listed.
     */
    private Outcome decide(UpdateCommand command) {
        return store.isActiveOnceUnlocked(command.sanctionId())
                ? commands.decide(command)
                : Outcome.refused(command.kind().notInForce());
    }
}
