package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Scope;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes a change to sanctions through its three steps: reserve, decide and settle. */
@Singleton
class SanctionCommands {
    private final PendingSanctions pending;
    private final SanctionSettlement settlement;

    SanctionCommands(PendingSanctions pending, SanctionSettlement settlement) {
        this.pending = pending;
        this.settlement = settlement;
    }

    /** Returns empty, and does nothing, if another command is pending for a target. Throws if this one is refused. */
    Optional<Outcome> tryRun(Scope scope, PendingSanctions.Reservation reservation, Supplier<Outcome> decide) {
        if (!pending.reserve(scope, reservation)) {
            return Optional.empty();
        }
        Outcome outcome = decide.get();
        settlement.settle(scope, reservation.change(), new Decided(reservation.id(), outcome));
        return Optional.of(outcome.orThrow());
    }
}
