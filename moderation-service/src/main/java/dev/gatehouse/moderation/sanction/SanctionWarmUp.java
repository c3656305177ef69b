package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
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
        SanctionBatch batch = new SanctionBatch(
                new Moderator(caller.actor(), Scope.of(context.workspace()), false),
                List.of(SanctionTarget.of(new UserId("nobody"), null)),
                SanctionOptions.of(SanctionKind.BAN, null),
                caller.issuedAt());
        sql.rolledBack(() -> {
            pending.reserveAll(List.of(new PendingSanctions.Reservation(batch.id(), batch.change())));
            settlement.settle(batch.id(), Outcome.APPLIED);
        });
        context.convert(caller);
        context.convert(new AccessAnswer(true, Set.of(Role.MEMBER), 0, null, caller.actor()));
        context.convert(batch.command());
        context.convert(Outcome.APPLIED);
        context.post("/workspaces/{wid}/bans/create", "{\"user_id\": \"nobody\"}");
        context.post("/workspaces/{wid}/moderation-log/list", "{}");
        people.lookUp(context.workspace(), Stream.of(caller.id()));
    }
}
