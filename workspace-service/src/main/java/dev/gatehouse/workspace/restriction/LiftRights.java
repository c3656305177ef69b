package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Says who may lift a sanction or a warning in a workspace, by the rules that a lifting itself follows. It changes nothing. */
@Singleton
public class LiftRights {
    private final Restrictions restrictions;
    private final RestrictionStore store;
    private final Access access;

    LiftRights(Restrictions restrictions, RestrictionStore store, Access access) {
        this.restrictions = restrictions;
        this.store = store;
        this.access = access;
    }

    /** For a penalty of the whole workspace. */
    public boolean mayLift(Standing actor, PenaltyRef penalty) {
        if (AccessPolicy.refusal(actor, Action.MODERATE).isPresent()) {
            return false;
        }
        return switch (penalty.kind()) {
            case BAN -> mayLift(restrictions.rulesFor(actor, SanctionKind.BAN), SanctionKind.BAN, penalty);
            case TIMEOUT -> mayLift(restrictions.rulesFor(actor, SanctionKind.TIMEOUT), SanctionKind.TIMEOUT, penalty);
            case WARNING ->
                RankRules.refusalToSanction(actor, access.standingOf(penalty.userId(), actor.workspace()))
                        .isEmpty();
        };
    }

    /** For a channel ban. */
    public boolean mayLift(ChannelStanding actor, PenaltyRef penalty) {
        return ChannelPolicy.refusal(actor, ChannelAction.LIFT_BAN).isEmpty()
                && mayLift(restrictions.rulesFor(actor), SanctionKind.BAN, penalty);
    }

    /** A sanction that has ended is judged as one whose rank was never stored. */
    private boolean mayLift(ScopeRules rules, SanctionKind kind, PenaltyRef penalty) {
        Restriction restriction = Optional.ofNullable(store.inForce(penalty.scope(), kind, List.of(penalty.userId()))
                        .get(penalty.userId()))
                .filter(active -> active.id().equals(penalty.id()))
                .orElseGet(
                        () -> new Restriction(penalty.id(), penalty.scope(), kind, penalty.userId(), false, null, 0));
        return restrictions
                .refusalToLift(rules, restriction, penalty.imposedBy())
                .isEmpty();
    }
}
