package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.internal.Grant;
import dev.gatehouse.common.internal.JoinCommand;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.common.model.WorkspaceSettings;
import dev.gatehouse.common.model.WorkspaceView;
import dev.gatehouse.common.warmup.Rehearsal;
import dev.gatehouse.common.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Creates an invite and settles a use of it, rolled back, and asks for one that workspace-service refuses. */
@Singleton
class InviteWarmUp implements WarmUpStep {
    private final InviteRepository invites;
    private final PendingUses pending;
    private final Sql sql;

    InviteWarmUp(InviteRepository invites, PendingUses pending, Sql sql) {
        this.invites = invites;
        this.pending = pending;
        this.sql = sql;
    }

    @Override
    public void run(Rehearsal rehearsal) {
        Caller caller = rehearsal.caller();
        Instant now = caller.issuedAt();
        Grant grant = new Grant(true, Set.of(Role.MEMBER), 0, null, caller.actor());
        Invite invite = new Invite(
                rehearsal.workspace(), caller.id(), 0, new InviteOptions(Role.MEMBER, null, null, null), now);
        InviteView view = invite.view(grant, null);
        JoinCommand join = new JoinCommand(CommandId.next(), caller.actor(), invite.terms());
        Outcome joined = Outcome.joined(
                Outcome.Status.APPLIED,
                new WorkspaceView(
                        rehearsal.workspace(), "", "", null, "", WorkspaceSettings.DEFAULTS, Role.MEMBER, now, now));
        sql.rolledBack(() -> {
            invites.persist(invite);
            pending.reserve(
                    invites.byCode(requireNonNull(view.code()), LockModeType.PESSIMISTIC_WRITE), List.of(join), now);
            pending.settle(Map.of(join.id(), joined));
        });
        List.of(caller, grant, view, join, joined).forEach(rehearsal::convert);
        rehearsal.post("/workspaces/{wid}/invites/create", "{}");
        rehearsal.post("/invites/" + view.code() + "/accept", "{}");
    }
}
