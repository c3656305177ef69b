package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.workspace.access.AccessPolicy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Changes a restriction in place, so that its user is at no moment without it. */
@Singleton
class RestrictionUpdates {
    // Readers take no lock, and see the old end until the change commits. So a sanction that would end before then
    // counts as over already.
    private static final Duration TIME_TO_COMMIT = Duration.ofMillis(250);

    private final Restrictions restrictions;
    private final RestrictionStore store;
    private final Clock clock;

    RestrictionUpdates(Restrictions restrictions, RestrictionStore store, Clock clock) {
        this.restrictions = restrictions;
        this.store = store;
        this.clock = clock;
    }

    Outcome update(UpdateCommand command) {
        ScopeRules rules = restrictions.lockAndAuthorize(command.moderator(), command.kind(), ChannelAction.LIFT_BAN);
        Restriction old = restrictions.requireInForce(
                command.moderator().scope(), command.kind(), command.userId(), command.sanctionId());
        restrictions.requireMayLift(rules, old, command.imposedBy());
        Until until = requireNonNullElse(command.until(), old.until());
        boolean hides = requireNonNullElse(command.hideMessages(), old.hideMessages());
        boolean lengthens = until.outlasts(old.until());
        long rank = old.imposedRank();
        if (lengthens || (hides && !old.hideMessages())) {
            AccessPolicy.raise(rules.refusalToTighten(command.userId()));
            rank = raisedRank(old, command.imposedBy(), rules.rankToStore());
        }
        boolean changed = store.change(
                new Restriction(old.id(), old.scope(), old.kind(), old.userId(), hides, until.end(), rank));
        if (!changed || (lengthens && !old.until().isInForceAt(clock.instant().plus(TIME_TO_COMMIT)))) {
            throw command.kind().notInForce();
        }
        return Outcome.APPLIED;
    }

    /** Whoever makes a sanction harsher lends it their rank, unless it has a higher one. The scope decides the sign. */
    private long raisedRank(Restriction old, UserId author, int ofActor) {
        long floor = restrictions.isByPlatformAdmin(old, author) ? Rank.PLATFORM_ADMIN.asStored() : 0;
        return Integer.signum(ofActor) * Math.max(Math.max(Math.abs(old.imposedRank()), floor), Math.abs(ofActor));
    }
}
