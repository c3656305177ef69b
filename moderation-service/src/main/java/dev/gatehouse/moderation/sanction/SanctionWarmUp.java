package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.runtime.warmup.WarmUpContext;
import dev.gatehouse.runtime.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Warms up the ban path. It reserves and settles a ban in a transaction that is rolled back, and then sends a ban
 * request that workspace-service refuses.
 */
@Singleton
class SanctionWarmUp implements WarmUpStep {
    private final PendingSanctions pending;
    private final SanctionSettlement settlement;
    private final People people;
    private final Sql sql;

    SanctionWarmUp(PendingSanctions pending, SanctionSettlement settlement, People people, Sql sql) {
        this.pending = pending;
        this.settlement = settlement;
        this.people = people;
        this.sql = sql;
    }

    @Override
    public void run(WarmUpContext context) {
        Caller caller = context.caller();
        Moderator moderator = new Moderator(caller.actor(), Scope.of(context.workspace()), false);
        SanctionOptions options = SanctionOptions.of(SanctionKind.BAN, null);
        Reservation<ImposeCommand> ban = Reservation.toImpose(
                moderator,
                options.sanctionsOn(
                        List.of(SanctionTarget.of(new UserId("nobody"), null)), moderator, caller.signedInAt()),
                options);
        sql.rolledBack(() -> {
            pending.tryReserve(ban);
            settlement.settle(ban.id(), Outcome.APPLIED);
        });
        context.convert(caller);
        context.convert(new AccessAnswer(true, Set.of(Role.MEMBER), 0, null, caller.actor()));
        context.convert(ban.command());
        context.convert(new Decided(ban.id(), Outcome.APPLIED));
        context.post("/workspaces/{wid}/bans/create", "{\"user_id\": \"nobody\"}");
        context.post("/workspaces/{wid}/moderation-log/list", "{}");
        people.lookUp(context.workspace(), Stream.of(caller.id()));
    }
}
