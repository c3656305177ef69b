package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.member.Roster;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class WorkspaceJurisdiction implements Jurisdiction {
    private final Access access;
    private final Roster roster;
    private final NonMemberQuota quota;
    private final SanctionKind kind;
    private final Standing actor;
    private final Map<UserId, Standing> allowed = new LinkedHashMap<>();

    WorkspaceJurisdiction(Access access, Roster roster, NonMemberQuota quota, Authority authority, SanctionKind kind) {
        this.access = access;
        this.roster = roster;
        this.quota = quota;
        this.kind = kind;
        this.actor = access.lockAndConfirm(
                authority.actor(), requireNonNull(authority.venue().workspaceId()), Action.MODERATE);
    }

    @Override
    public Map<UserId, ApiException> refusals(List<UserId> targets, boolean allowNonMember) {
        Map<UserId, ApiException> refusals = new HashMap<>();
        for (Standing target : access.standingsOf(targets, actor.workspace())) {
            (target.isMember() || allowNonMember
                            ? RankRules.refusalToSanction(actor, target)
                            : Optional.of(notAMember()))
                    .ifPresentOrElse(
                            refusal -> refusals.put(target.userId(), refusal),
                            () -> allowed.put(target.userId(), target));
        }
        if (kind == SanctionKind.BAN) {
            roster.lastOwnerAmong(List.copyOf(allowed.values()))
                    .ifPresent(owner -> refusals.put(owner.userId(), Roster.lastOwner()));
        }
        refusals.putAll(quota.take(
                actor,
                allowed.values().stream()
                        .filter(target -> !target.everMember())
                        .map(Standing::userId)
                        .toList()));
        return refusals;
    }

    @Override
    public void expel(List<ImposeCommand.Target> targets) {
        if (kind == SanctionKind.BAN) {
            roster.ban(
                    actor,
                    targets.stream()
                            .map(target -> requireNonNull(allowed.get(target.userId())))
                            .toList(),
                    targets);
        }
    }

    /** A banned user has no rank left to compare. */
    @Override
    public Optional<ApiException> refusalToLift(UserId target) {
        return kind == SanctionKind.TIMEOUT
                ? RankRules.refusalToSanction(actor, access.standingOf(target, actor.workspace()))
                : Optional.empty();
    }

    @Override
    public boolean mayOverrule() {
        return actor.mayOverrule();
    }

    @Override
    public void lifted(UserId target) {
        quota.giveBack(actor.workspace(), target);
    }

    @Override
    public int rankToStore() {
        return -actor.rank().asStored();
    }

    private ApiException notAMember() {
        return Reason.TARGET_NOT_MEMBER.because("user_id is not a member of this workspace."
                + (kind == SanctionKind.BAN ? " Set allow_non_member to ban them anyway." : ""));
    }
}
