package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.profile.Profiles;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies moderation-service's commands to impose and lift sanctions of every scope and kind. A bulk ban takes no more
 * SQL statements than a single ban.
 */
@Singleton
public class Restrictions {
    private final RestrictionStore store;
    private final Access access;
    private final ChannelAccess channelAccess;
    private final Roster roster;
    private final ChannelRoster channelRoster;
    private final Profiles profiles;
    private final NonMemberQuota quota;

    Restrictions(
            RestrictionStore store,
            Access access,
            ChannelAccess channelAccess,
            Roster roster,
            ChannelRoster channelRoster,
            Profiles profiles,
            NonMemberQuota quota) {
        this.store = store;
        this.access = access;
        this.channelAccess = channelAccess;
        this.roster = roster;
        this.channelRoster = channelRoster;
        this.profiles = profiles;
        this.quota = quota;
    }

    public Outcome impose(ImposeCommand command) {
        ScopeRules rules = lockAndAuthorize(command.moderator(), command.kind(), ChannelAction.MODERATE);
        List<UserId> users =
                command.targets().stream().map(ImposeCommand.Target::userId).toList();
        Map<UserId, Restriction> active = store.inForce(command.moderator().scope(), command.kind(), users);
        Map<UserId, ApiException> refusals = new HashMap<>();
        for (Restriction older : active.values()) {
            (mayBeReplaced(older, command.replacing())
                            ? refusalToEnd(older, rules)
                            : Optional.of(command.kind().alreadyInForce()))
                    .ifPresent(refusal -> refusals.put(older.userId(), refusal));
        }
        refusals.putAll(rules.refusals(
                users.stream().filter(user -> !refusals.containsKey(user)).toList(), command.allowNonMember()));

        List<ImposeCommand.Target> accepted = command.targets().stream()
                .filter(target -> !refusals.containsKey(target.userId()))
                .toList();
        if (!accepted.isEmpty()) {
            store.put(accepted.stream()
                    .map(target -> command.restrictionOn(target, rules.rankToStore()))
                    .toList());
            if (command.kind().expels()) {
                rules.expel(accepted);
            }
        }
        return Outcome.imposed(
                users.stream()
                        .filter(refusals::containsKey)
                        .map(user -> Outcome.Failure.of(user, requireNonNull(refusals.get(user))))
                        .toList(),
                active.values().stream()
                        .filter(old -> !refusals.containsKey(old.userId()))
                        .map(Restriction::id)
                        .toList(),
                accepted.stream()
                        .map(ImposeCommand.Target::userId)
                        .filter(rules::isStranger)
                        .toList(),
                accepted.stream()
                        .map(ImposeCommand.Target::userId)
                        .filter(rules::isMember)
                        .count());
    }

    Outcome lift(LiftCommand command) {
        ScopeRules rules = lockAndAuthorize(command.moderator(), command.kind(), ChannelAction.LIFT_BAN);
        Restriction active =
                requireInForce(command.moderator().scope(), command.kind(), command.userId(), command.sanctionId());
        requireMayLift(rules, active, command.imposedBy());
        store.deleteById(Set.of(active.id()));
        rules.lifted(List.of(command.userId()));
        return Outcome.APPLIED;
    }

    /** A command names its sanction's id, so that a late one cannot reach a newer sanction of the same user. */
    Restriction requireInForce(Scope scope, SanctionKind kind, UserId user, SanctionId id) {
        Restriction active = store.inForce(scope, kind, List.of(user)).get(user);
        if (active == null || !active.id().equals(id)) {
            throw kind.notInForce();
        }
        return active;
    }

    void requireMayLift(ScopeRules rules, Restriction active, @Nullable UserId author) {
        AccessPolicy.raise(refusalToLift(rules, active, author));
    }

    Optional<ApiException> refusalToLift(ScopeRules rules, Restriction active, @Nullable UserId author) {
        return rules.refusalToLift(active.userId())
                .or(() -> refusalToEnd(active, rules))
                .filter(refusal -> !rules.mayOverrule() || isByPlatformAdmin(active, author));
    }

    /**
     * Whether a platform admin imposed the restriction. The first release stored no rank for a timeout, and
     * {@code reconcile} stores none at all. Without a stored rank, the author's current roles decide, and an unknown
     * author counts as a platform admin.
     */
    boolean isByPlatformAdmin(Restriction active, @Nullable UserId author) {
        return active.imposedRank() != 0
                ? Rank.isPlatformAdmin(Math.abs(active.imposedRank()))
                : author == null || profiles.isPlatformAdmin(author);
    }

    /**
     * Returns the scope's rules, after locking the workspace if the scope has one. Throws unless the actor may moderate
     * there.
     */
    ScopeRules lockAndAuthorize(Moderator moderator, SanctionKind kind, ChannelAction inChannel) {
        return switch (moderator.scope().type()) {
            case WORKSPACE ->
                rulesFor(
                        access.lockAndConfirm(
                                moderator.actor(),
                                requireNonNull(moderator.scope().workspaceId()),
                                Action.MODERATE),
                        kind);
            case CHANNEL -> {
                ChannelStanding actor = channelAccess.lockAndRequire(
                        moderator.actor(), new ChannelRef(moderator.scope().id()), inChannel);
                if (moderator.ownerOnly()) {
                    ChannelPolicy.requireOwnerIfOwned(actor);
                }
                yield rulesFor(actor);
            }
            case PLATFORM -> {
                access.requirePlatformAdmin(moderator.actor());
                yield new PlatformRules(profiles);
            }
        };
    }

    WorkspaceRules rulesFor(Standing actor, SanctionKind kind) {
        return new WorkspaceRules(access, roster, quota, actor, kind);
    }

    ScopeRules rulesFor(ChannelStanding actor) {
        return new ChannelRules(channelAccess, channelRoster, actor);
    }

    private static boolean mayBeReplaced(Restriction active, ImposeCommand.Replacing replacing) {
        return replacing == ImposeCommand.Replacing.ANY
                || (replacing == ImposeCommand.Replacing.TEMPORARY
                        && active.until().isTemporary());
    }

    private static Optional<ApiException> refusalToEnd(Restriction active, ScopeRules rules) {
        return rules.imposingRank() >= active.imposedRank()
                ? Optional.empty()
                : Optional.of(Reason.INSUFFICIENT_ROLE.because("This ban was imposed from a higher rank than yours."));
    }
}
