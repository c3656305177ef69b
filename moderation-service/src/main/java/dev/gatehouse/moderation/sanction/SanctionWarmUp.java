package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.Grant;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.warmup.Rehearsal;
import dev.gatehouse.common.warmup.WarmUpStep;
import dev.gatehouse.moderation.people.People;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Asks for a ban that workspace-service refuses, and then reserves and settles one, rolled back. */
@Singleton
class SanctionWarmUp implements WarmUpStep {
    private final PendingSanctions pending;
    private final People people;
    private final Sql sql;

    SanctionWarmUp(PendingSanctions pending, People people, Sql sql) {
        this.pending = pending;
        this.people = people;
        this.sql = sql;
    }

    @Override
    public void run(Rehearsal rehearsal) {
        Caller caller = rehearsal.caller();
        Authority authority = new Authority(caller.actor(), Venue.of(rehearsal.workspace()), false);
        Sanction ban = Terms.of(SanctionKind.BAN, null, null).imposeOn(caller.id(), authority, caller.issuedAt());
        CommandId id = CommandId.next();
        sql.rolledBack(() -> {
            pending.reserve(
                    id, List.of(new Intent(Intent.Operation.IMPOSE, caller.id(), ban, null)), caller.issuedAt());
            pending.settle(Map.of(id, Outcome.APPLIED));
        });
        rehearsal.convert(caller);
        rehearsal.convert(new Grant(true, Set.of(Role.MEMBER), 0, null, caller.actor()));
        rehearsal.convert(new ImposeCommand(
                id,
                authority,
                ban.kind(),
                List.of(new ImposeCommand.Target(caller.id(), ban.id())),
                null,
                false,
                false,
                ImposeCommand.Replacing.NONE));
        rehearsal.convert(Outcome.APPLIED);
        rehearsal.post("/workspaces/{wid}/bans/create", "{\"user_id\": \"nobody\"}");
        rehearsal.post("/workspaces/{wid}/moderation-log/list", "{}");
        people.lookUp(rehearsal.workspace(), Stream.of(caller.id()));
    }
}
