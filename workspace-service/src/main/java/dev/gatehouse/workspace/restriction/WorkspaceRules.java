package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.member.Roster;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The rules for workspace bans and timeouts. The actor must be allowed to moderate there. */
final class WorkspaceRules implements ScopeRules {
    private final Access access;
    private final Roster roster;
    private final NonMemberQuota quota;
    private final SanctionKind kind;
    private final Standing actor;
    private final Map<UserId, Standing> allowed = new LinkedHashMap<>();
    private final Map<UserId, Standing> readAhead = new HashMap<>();

    WorkspaceRules(Access access, Roster roster, NonMemberQuota quota, Standing actor, SanctionKind kind) {
        this.access = access;
        this.roster = roster;
        this.quota = quota;
        this.kind = kind;
        this.actor = actor;
    }

    @Override
    public Map<UserId, ApiException> refusals(List<UserId> targets, boolean allowNonMember) {
        return refusals(targets, allowNonMember, strangers -> quota.take(actor, strangers));
    }

    /** {@code overQuota} gives the refusals of those who were never members. Nothing else here writes. */
    Map<UserId, ApiException> refusals(
            List<UserId> targets, boolean allowNonMember, Function<List<UserId>, Map<UserId, ApiException>> overQuota) {
        Map<UserId, ApiException> refusals = new HashMap<>();
        for (Standing target : access.standingsOf(targets, actor.workspace())) {
            (target.isMember() || allowNonMember
                            ? RankRules.refusalToSanction(actor, target)
                            : Optional.of(notAMember()))
                    .ifPresentOrElse(
                            refusal -> refusals.put(target.userId(), refusal),
                            () -> allowed.put(target.userId(), target));
        }
        if (kind.expels()) {
            roster.lastOwnerAmong(List.copyOf(allowed.values()))
                    .ifPresent(owner -> refusals.put(owner.userId(), Roster.lastOwner()));
        }
        refusals.putAll(overQuota.apply(allowed.values().stream()
                .filter(target -> !target.everMember())
                .map(Standing::userId)
                .toList()));
        return refusals;
    }

    @Override
    public boolean isStranger(UserId target) {
        return !requireNonNull(allowed.get(target)).everMember();
    }

    @Override
    public boolean isMember(UserId target) {
        return requireNonNull(allowed.get(target)).isMember();
    }

    /** Whether a target who has passed {@link #refusals} is an owner whose presence lets other owners go. */
    boolean isActiveOwner(UserId target) {
        Standing standing = requireNonNull(allowed.get(target));
        return standing.role() == Role.OWNER && !standing.isPlatformBanned();
    }

    @Override
    public void expel(List<ImposeCommand.Target> targets) {
        roster.ban(targets.stream()
                .map(target -> new Roster.Ban(
                        actor.userId(), requireNonNull(allowed.get(target.userId())), target.sanctionId()))
                .toList());
    }

    /** Only a timeout needs a rank check. A banned user is no longer a member, and so has no rank to compare. */
    @Override
    public Optional<ApiException> refusalToLift(UserId target) {
        return switch (kind) {
            case BAN -> Optional.empty();
            case TIMEOUT -> refusalToTighten(target);
        };
    }

    @Override
    public Optional<ApiException> refusalToTighten(UserId target) {
        return RankRules.refusalToSanction(
                actor,
                requireNonNullElseGet(readAhead.get(target), () -> access.standingOf(target, actor.workspace())));
    }

    @Override
    public void readAhead(List<UserId> targets) {
        switch (kind) {
            case BAN -> {
                /* Lifting a ban needs no rank. */
            }
            case TIMEOUT ->
                access.standingsOf(targets, actor.workspace())
                        .forEach(target -> readAhead.put(target.userId(), target));
        }
    }

    @Override
    public boolean mayOverrule() {
        return actor.mayOverrule();
    }

    @Override
    public void lifted(List<UserId> targets) {
        quota.release(actor.workspace(), targets);
    }

    @Override
    public int rankToStore() {
        return rankToStore(actor);
    }

    /** The rank is negated, because lifting a workspace's sanction does not need the rank that imposed it. */
    static int rankToStore(Standing moderator) {
        return -moderator.rank().asStored();
    }

    private static ApiException notAMember() {
        return Reason.TARGET_NOT_MEMBER.because(
                "user_id is not a member of this workspace. Set allow_non_member to act anyway.");
    }
}
