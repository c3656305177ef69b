package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rules for workspace bans and timeouts. */
record WorkspaceRules(Standing actor, SanctionKind kind, Map<UserId, Standing> targets) implements ScopeRules {
    WorkspaceRules(Standing actor, SanctionKind kind, List<Standing> targets) {
        this(actor, kind, targets.stream().collect(Collectors.toMap(Standing::userId, Function.identity())));
    }

    Standing standingOf(UserId target) {
        return requireNonNull(targets.get(target));
    }

    @Override
    public Optional<ApiException> refusalOfTarget(UserId target, boolean allowNonMember) {
        return standingOf(target).isMember() || allowNonMember
                ? RankRules.refusalToSanction(actor, standingOf(target))
                : Optional.of(Reason.TARGET_NOT_MEMBER.because(
                        "user_id is not a member of this workspace. Set allow_non_member to act anyway."));
    }

    /** Only a timeout needs a rank check. A banned user is no longer a member, and so has no rank to compare. */
    @Override
    public Optional<ApiException> refusalOfRankToLift(UserId target) {
        return switch (kind) {
            case BAN -> Optional.empty();
            case TIMEOUT -> refusalToTighten(target);
        };
    }

    @Override
    public boolean mayOverrule() {
        return actor.mayOverrule();
    }

    /** The rank is negated, because lifting a workspace's sanction does not need the rank that imposed it. */
    @Override
    public int rankToStore() {
        return -actor.rank().asStored();
    }
}
