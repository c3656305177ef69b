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
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Changes a restriction in place, so that its user is at no moment without it. */
@Singleton
class RestrictionUpdates {
    // Readers take no lock, and see the old end until the change commits. So a sanction that would end before then
    // counts as over already.
    private static final Duration TIME_TO_COMMIT = Duration.ofMillis(250);

    private final LiftRights rights;
    private final RestrictionCommands commands;
    private final RestrictionStore store;
    private final Clock clock;

    RestrictionUpdates(RestrictionCommands commands, LiftRights rights, RestrictionStore store, Clock clock) {
        this.commands = commands;
        this.rights = rights;
        this.store = store;
        this.clock = clock;
    }

    /** Works in the caller's transaction, and refuses by throwing. */
    Outcome update(UpdateCommand command) {
        return commands.decide(List.of(command), false, ChannelAction.LIFT_BAN, this::update)
                .get(0)
                .outcome();
    }

    private Outcome update(UpdateCommand command, ScopeRules rules, Map<UserId, Restriction> inForce) {
        Restriction old = Optional.ofNullable(inForce.get(command.userId())).orElseThrow(command.kind()::notInForce);
        AccessPolicy.raise(rights.refusalToLift(rules, command.kind(), old, command.sanctionId(), command.imposedBy()));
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
        long floor = rights.isByPlatformAdmin(old, author) ? Rank.PLATFORM_ADMIN.asStored() : 0;
        return Integer.signum(ofActor) * Math.max(Math.max(Math.abs(old.imposedRank()), floor), Math.abs(ofActor));
    }
}
