package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RankRules;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rules for channel bans. A workspace's owner may be here to lift a ban, without the right to impose one. */
record ChannelRules(ChannelStanding actor, Map<UserId, ChannelStanding> targets) implements ScopeRules {
    ChannelRules(ChannelStanding actor, List<ChannelStanding> targets) {
        this(actor, targets.stream().collect(Collectors.toMap(ChannelStanding::userId, Function.identity())));
    }

    ChannelStanding standingOf(UserId target) {
        return requireNonNull(targets.get(target));
    }

    @Override
    public Optional<ApiException> refusalOfTarget(UserId target, boolean allowNonMember) {
        ChannelStanding standing = standingOf(target);
        return ChannelPolicy.refusal(actor, ChannelAction.MODERATE)
                .or(() -> standing.inWorkspace().everMember()
                        ? RankRules.refusalToSanction(actor, standing)
                        : Optional.of(Reason.TARGET_NOT_MEMBER.because(
                                "user_id has never been a member of this workspace.")));
    }

    @Override
    public Optional<ApiException> refusalOfRankToLift(UserId target) {
        return refusalToTighten(target);
    }

    @Override
    public boolean mayOverrule() {
        return actor.inWorkspace().mayOverrule();
    }

    @Override
    public int imposingRank() {
        return actor.channelRank();
    }
}
