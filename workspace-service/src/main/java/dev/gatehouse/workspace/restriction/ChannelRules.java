package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNullElseGet;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.channel.ChannelRoster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules for channel bans. The actor must be allowed to moderate there, or to lift a ban. */
final class ChannelRules implements ScopeRules {
    private final ChannelAccess access;
    private final ChannelRoster roster;
    private final ChannelStanding actor;
    private final Map<UserId, ChannelStanding> readAhead = new HashMap<>();

    ChannelRules(ChannelAccess access, ChannelRoster roster, ChannelStanding actor) {
        this.access = access;
        this.roster = roster;
        this.actor = actor;
    }

    @Override
    public Map<UserId, ApiException> refusals(List<UserId> targets, boolean allowNonMember) {
        Map<UserId, ApiException> refusals = new HashMap<>();
        for (UserId user : targets) {
            refusal(access.standingOf(user, actor.channel())).ifPresent(refusal -> refusals.put(user, refusal));
        }
        return refusals;
    }

    @Override
    public void expel(List<ImposeCommand.Target> targets) {
        roster.remove(
                actor, targets.stream().map(ImposeCommand.Target::userId).toList(), ChannelMemberEvent.Cause.BANNED);
    }

    @Override
    public Optional<ApiException> refusalToLift(UserId target) {
        return ChannelPolicy.refusal(actor, ChannelAction.MODERATE)
                .or(() -> refusal(requireNonNullElseGet(
                        readAhead.get(target), () -> access.standingOf(target, actor.channel()))));
    }

    @Override
    public void readAhead(List<UserId> targets) {
        access.standingsOf(targets, actor.channel())
                .forEach(target -> readAhead.put(target.inWorkspace().userId(), target));
    }

    @Override
    public Optional<ApiException> refusalToTighten(UserId target) {
        return refusalToLift(target);
    }

    @Override
    public boolean mayOverrule() {
        return actor.inWorkspace().mayOverrule();
    }

    @Override
    public int imposingRank() {
        return actor.channelRank();
    }

    private Optional<ApiException> refusal(ChannelStanding target) {
        return target.inWorkspace().everMember()
                ? RankRules.refusalToSanction(actor, target)
                : Optional.of(Reason.TARGET_NOT_MEMBER.because("user_id has never been a member of this workspace."));
    }
}
