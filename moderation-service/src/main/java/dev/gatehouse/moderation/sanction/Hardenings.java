package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a moderator's sanction meets a milder one that is in force, makes that one harsher in place. It never makes one milder. */
@Singleton
public class Hardenings {
    private final ActiveSanctions active;
    private final PendingSanctions pending;
    private final SanctionUpdates updates;
    private final SanctionSettlement settlement;
    private final Clock clock;

    Hardenings(
            ActiveSanctions active,
            PendingSanctions pending,
            SanctionUpdates updates,
            SanctionSettlement settlement,
            Clock clock) {
        this.active = active;
        this.pending = pending;
        this.updates = updates;
        this.settlement = settlement;
        this.clock = clock;
    }

    /** Returns false if the target has no milder sanction, or if the change is refused. */
    public boolean harden(Moderator moderator, SanctionTarget target, SanctionOptions options) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            Sanction wanted = options.sanctionsOn(List.of(target), moderator, clock.instant())
                    .get(0);
            Reservation<UpdateCommand> update = toHarden(moderator, wanted).orElse(null);
            if (update == null) {
                return false;
            }
            if (pending.tryReserve(update)) {
                Outcome outcome = decide(update);
                settlement.settleAll(Map.of(update.command(), outcome));
                return outcome.applied();
            }
        }
    }

    /** Returns the update that a milder sanction of the same user needs, if they have one. */
    Optional<Reservation<UpdateCommand>> toHarden(Moderator moderator, Sanction wanted) {
        return inPlaceOf(wanted)
                .filter(wanted::isHarsherThan)
                .map(old -> Reservation.toUpdate(moderator, old, SanctionEdit.hardening(old, wanted)));
    }

    /** Another change may have been settled before this one was reserved, and its longer end must not be cut. */
    Outcome decide(Reservation<UpdateCommand> update) {
        Sanction old = update.change().sanctions().get(0);
        return inPlaceOf(old).filter(old::equals).isPresent()
                ? updates.decide(update.command())
                : Outcome.refused(Reason.UNAVAILABLE.because("The sanction in force changed just now. Try again."));
    }

    private Optional<Sanction> inPlaceOf(Sanction sanction) {
        return active.find(sanction.scope(), sanction.kind(), sanction.userId());
    }
}
