package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.profile.Profiles;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says who may lift a sanction or a warning. It changes nothing. The penalties of one call must have the same scope and
 * kind, and share their queries.
 */
@Singleton
public class LiftRights {
    private final RestrictionStore store;
    private final Access access;
    private final ChannelAccess channelAccess;
    private final Profiles profiles;

    LiftRights(RestrictionStore store, Access access, ChannelAccess channelAccess, Profiles profiles) {
        this.store = store;
        this.access = access;
        this.channelAccess = channelAccess;
        this.profiles = profiles;
    }

    /**
     * Returns the refusal, if any, to lift or change the sanction with that id. A command names the id, so that a late
     * one cannot reach a newer sanction of the same user.
     */
    Optional<ApiException> refusalToLift(
            ScopeRules rules, SanctionKind kind, @Nullable Restriction active, SanctionId id, UserId author) {
        return active == null || !active.id().equals(id)
                ? Optional.of(kind.notInForce())
                : rules.refusalToLift(active, () -> isByPlatformAdmin(active, author));
    }

    /**
     * Whether a platform admin imposed the restriction. Some stored timeouts, and all that {@code reconcile} writes, have
     * no rank. The author's current roles then decide.
     */
    boolean isByPlatformAdmin(Restriction active, UserId author) {
        return active.imposedRank() != 0
                ? Rank.isPlatformAdmin(Math.abs(active.imposedRank()))
                : profiles.isPlatformAdmin(author);
    }

    /** Returns those of a workspace's penalties that the actor may lift. */
    public List<PenaltyRef> liftable(Standing actor, List<PenaltyRef> penalties) {
        if (AccessPolicy.refusal(actor, Action.MODERATE).isPresent()) {
            return List.of();
        }
        List<Standing> targets = access.standingsOf(targets(penalties), actor.workspace());
        return switch (penalties.get(0).kind()) {
            case BAN -> liftable(new WorkspaceRules(actor, SanctionKind.BAN, targets), SanctionKind.BAN, penalties);
            case TIMEOUT ->
                liftable(new WorkspaceRules(actor, SanctionKind.TIMEOUT, targets), SanctionKind.TIMEOUT, penalties);
            case WARNING -> {
                Set<UserId> below = targets.stream()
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
                ? liftable(
                        new ChannelRules(actor, channelAccess.standingsOf(targets(bans), actor.channel())),
                        SanctionKind.BAN,
                        bans)
                : List.of();
    }

    /** A sanction that has ended is judged as one whose rank was never stored. */
    private List<PenaltyRef> liftable(ScopeRules rules, SanctionKind kind, List<PenaltyRef> penalties) {

        Map<UserId, Restriction> inForce = store.inForce(penalties.get(0).scope(), kind, targets(penalties));
        return penalties.stream()
                .filter(penalty -> {
                    Restriction restriction = Optional.ofNullable(inForce.get(penalty.userId()))
                            .filter(active -> active.id().equals(penalty.id()))
                            .orElseGet(() -> new Restriction(
                                    penalty.id(), penalty.scope(), kind, penalty.userId(), false, null, 0));
                    return refusalToLift(rules, kind, restriction, penalty.id(), penalty.imposedBy())
                            .isEmpty();
                })
                .toList();
    }

    private static List<UserId> targets(List<PenaltyRef> penalties) {
        return penalties.stream().map(PenaltyRef::userId).distinct().toList();
    }
}
