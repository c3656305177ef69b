package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.warmup.WarmUpContext;
import dev.gatehouse.runtime.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Warms up the invite paths. It creates an invite and settles a use of it in a transaction that is rolled back, and
 * then sends a create and an accept request that are both refused.
 */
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
    public void run(WarmUpContext context) {
        Caller caller = context.caller();
        Instant now = caller.signedInAt();
        AccessAnswer answer = new AccessAnswer(true, Set.of(Role.MEMBER), 0, null, caller.actor());
        Invite invite = new Invite(
                context.workspace(), caller.id(), 0, new InviteOptions(Role.MEMBER, null, null, null, null), now);
        InviteView view = invite.view(answer, InviteStatus.ACTIVE, null, null);
        JoinCommand join = new JoinCommand(CommandId.next(), caller.actor(), invite.terms());
        Outcome joined = Outcome.joined(
                Outcome.Status.APPLIED,
                new WorkspaceView(
                        context.workspace(),
                        "",
                        "",
                        null,
                        "",
                        WorkspaceSettings.DEFAULTS,
                        Role.MEMBER,
                        null,
                        now,
                        now));
        sql.rolledBack(() -> {
            invites.persist(invite);
            pending.reserveAll(List.of(new PendingUses.Request(invite.code(), caller)))
                    .get(0)
                    .ifPresent(reserved -> pending.settleAll(Map.of(reserved, joined)));
        });
        List.of(caller, answer, view, join, joined).forEach(context::convert);
        context.post("/workspaces/{wid}/invites/create", "{}");
        context.post("/invites/" + view.code() + "/accept", "{}");
    }
}
