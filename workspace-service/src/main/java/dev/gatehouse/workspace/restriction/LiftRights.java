package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.id.UserId;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Says who may lift sanctions or warnings in a workspace, by the rules that a lifting itself follows. It changes nothing. The penalties of one
 * call must have the same scope and kind, and share their queries.
 */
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

    /** Returns those of a workspace's penalties that the actor may lift. */
    public List<PenaltyRef> liftable(Standing actor, List<PenaltyRef> penalties) {
        if (AccessPolicy.refusal(actor, Action.MODERATE).isPresent()) {
            return List.of();
        }
        return switch (penalties.get(0).kind()) {
            case BAN -> liftable(restrictions.rulesFor(actor, SanctionKind.BAN), SanctionKind.BAN, penalties);
            case TIMEOUT ->
                liftable(restrictions.rulesFor(actor, SanctionKind.TIMEOUT), SanctionKind.TIMEOUT, penalties);
            case WARNING -> {
                Set<UserId> below = access.standingsOf(targets(penalties), actor.workspace()).stream()
                        .filter(target ->
                                RankRules.refusalToSanction(actor, target).isEmpty())
                        .map(Standing::userId)
                        .collect(Collectors.toSet());
                yield penalties.stream()
                        .filter(warning -> below.contains(warning.userId()))
                        .toList();
            }
        };
    }

    /** Returns those of a channel's bans that the actor may lift. */
    public List<PenaltyRef> liftable(ChannelStanding actor, List<PenaltyRef> bans) {
        return ChannelPolicy.refusal(actor, ChannelAction.LIFT_BAN).isEmpty()
                ? liftable(restrictions.rulesFor(actor), SanctionKind.BAN, bans)
                : List.of();
    }

    /** A sanction that has ended is judged as one whose rank was never stored. */
    private List<PenaltyRef> liftable(ScopeRules rules, SanctionKind kind, List<PenaltyRef> penalties) {
        List<UserId> targets = targets(penalties);
        rules.readAhead(targets);
        Map<UserId, Restriction> inForce = store.inForce(penalties.get(0).scope(), kind, targets);
        return penalties.stream()
                .filter(penalty -> {
                    Restriction restriction = Optional.ofNullable(inForce.get(penalty.userId()))
                            .filter(active -> active.id().equals(penalty.id()))
                            .orElseGet(() -> new Restriction(
                                    penalty.id(), penalty.scope(), kind, penalty.userId(), false, null, 0));
                    return restrictions
                            .refusalToLift(rules, restriction, penalty.imposedBy())
                            .isEmpty();
                })
                .toList();
    }

    private static List<UserId> targets(List<PenaltyRef> penalties) {
        return penalties.stream().map(PenaltyRef::userId).distinct().toList();
    }
}
