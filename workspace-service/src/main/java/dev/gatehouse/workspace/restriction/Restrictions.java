package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ChannelAction;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.internal.LiftCommand;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.Rank;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.profile.Profiles;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies moderation-service's commands: one way for every scope and kind, in as many statements for 1,000 as for one. */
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
        Jurisdiction jurisdiction = enter(command.authority(), command.kind(), ChannelAction.MODERATE);
        List<UserId> users =
                command.targets().stream().map(ImposeCommand.Target::userId).toList();
        Map<UserId, Restriction> active = store.active(command.authority().venue(), command.kind(), users);
        Map<UserId, ApiException> refusals = new HashMap<>();
        for (Restriction standing : active.values()) {
            (givesWay(standing, command.replacing())
                            ? refusalToEnd(standing, jurisdiction)
                            : Optional.of(command.kind().alreadyInForce()))
                    .ifPresent(refusal -> refusals.put(standing.user(), refusal));
        }
        refusals.putAll(jurisdiction.refusals(
                users.stream().filter(user -> !refusals.containsKey(user)).toList(), command.allowNonMember()));

        List<ImposeCommand.Target> accepted = command.targets().stream()
                .filter(target -> !refusals.containsKey(target.userId()))
                .toList();
        if (!accepted.isEmpty()) {
            store.put(accepted.stream().map(command::on).toList(), jurisdiction.rankToStore());
            jurisdiction.expel(accepted);
        }
        return Outcome.imposed(
                users.stream()
                        .filter(refusals::containsKey)
                        .map(user -> Outcome.Failure.of(user, requireNonNull(refusals.get(user))))
                        .toList(),
                active.values().stream()
                        .filter(old -> !refusals.containsKey(old.user()))
                        .map(Restriction::id)
                        .toList());
    }

    Outcome lift(LiftCommand command) {
        Jurisdiction jurisdiction = enter(command.authority(), command.kind(), ChannelAction.LIFT_BAN);
        Venue venue = command.authority().venue();
        List<UserId> user = List.of(command.userId());
        Restriction active = store.active(venue, command.kind(), user).get(command.userId());
        if (active == null || !active.id().equals(command.sanctionId())) {
            throw command.kind().notInForce();
        }
        if (!jurisdiction.mayOverrule() || isByPlatformAdmin(active, command.imposedBy())) {
            AccessPolicy.raise(
                    jurisdiction.refusalToLift(command.userId()).or(() -> refusalToEnd(active, jurisdiction)));
        }
        store.delete(venue, command.kind(), user);
        jurisdiction.lifted(command.userId());
        return Outcome.APPLIED;
    }

    /** The first release records no rank for a timeout, and {@code reconcile} none at all. The author's present roles tell then. */
    private boolean isByPlatformAdmin(Restriction active, @Nullable UserId author) {
        return active.imposedRank() != 0
                ? Rank.isPlatformAdmin(Math.abs(active.imposedRank()))
                : author == null || profiles.isPlatformAdmin(author);
    }

    /** Takes the lock, and throws unless the actor may moderate there. */
    private Jurisdiction enter(Authority authority, SanctionKind kind, ChannelAction inChannel) {
        return switch (authority.venue().scope()) {
            case WORKSPACE -> new WorkspaceJurisdiction(access, roster, quota, authority, kind);
            case CHANNEL -> new ChannelJurisdiction(channelAccess, channelRoster, authority, inChannel);
            case PLATFORM -> new PlatformJurisdiction(access, profiles, authority);
        };
    }

    private static boolean givesWay(Restriction active, ImposeCommand.Replacing replacing) {
        return replacing == ImposeCommand.Replacing.ANY
                || (replacing == ImposeCommand.Replacing.TEMPORARY && active.temporary());
    }

    private static Optional<ApiException> refusalToEnd(Restriction active, Jurisdiction jurisdiction) {
        return jurisdiction.imposingRank() >= active.imposedRank()
                ? Optional.empty()
                : Optional.of(Reason.INSUFFICIENT_ROLE.because("This ban was imposed from a higher rank than yours."));
    }
}
