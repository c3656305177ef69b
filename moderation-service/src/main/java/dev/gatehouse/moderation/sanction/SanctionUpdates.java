package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Decided;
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
    private final SanctionSettlement settlement;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final Clock clock;

    SanctionUpdates(
            PendingSanctions pending,
            Commands commands,
            SanctionSettlement settlement,
            ActiveSanctions active,
            WorkspaceService workspaces,
            Clock clock) {
        this.pending = pending;
        this.commands = commands;
        this.settlement = settlement;
        this.active = active;
        this.workspaces = workspaces;
        this.clock = clock;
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
            if (pending.reserve(scope, id, change)) {
                Outcome outcome = commands.decide(new UpdateCommand(
                        id, moderator, kind, user, old.id(), old.imposedBy(), edit.until(), edit.hideMessages()));
                settlement.settle(scope, change, new Decided(id, outcome));
                outcome.orThrow();
                return edit.applyTo(old);
            }
        }
    }
}
