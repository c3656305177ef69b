package dev.gatehouse.workspace.admission;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.InviteTerms;
import dev.gatehouse.common.internal.JoinCommand;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.common.model.WorkspaceView;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.command.CommandLog;
import dev.gatehouse.workspace.directory.Directory;
import dev.gatehouse.workspace.member.MemberHistory;
import dev.gatehouse.workspace.member.OwnerRules;
import dev.gatehouse.workspace.member.RejoinCeiling;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.upgrade.Upgrade;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@Singleton
class InviteAdmission {
    private final Access access;
    private final Roster roster;
    private final MemberHistory history;
    private final Directory directory;
    private final CommandLog commands;
    private final OwnerRules owners;
    private final Upgrade upgrade;

    InviteAdmission(
            Access access,
            Roster roster,
            MemberHistory history,
            Directory directory,
            CommandLog commands,
            OwnerRules owners,
            Upgrade upgrade) {
        this.access = access;
        this.roster = roster;
        this.history = history;
        this.directory = directory;
        this.commands = commands;
        this.owners = owners;
        this.upgrade = upgrade;
    }

    private record Verdicts(List<Standing> users, Map<UserId, ApiException> refusals) {
        /** Those who would join, in the order in which their owner's quotas may be locked. */
        List<Standing> newcomers() {
            return users.stream()
                    .filter(user -> !user.isMember() && !refusals.containsKey(user.userId()))
                    .sorted(Comparator.comparing(user -> user.userId().value()))
                    .toList();
        }
    }

    /** One transaction for different users of one invite. The outcomes are in their order. */
    List<Outcome> join(List<JoinCommand> joins) {
        return commands.executeAll(
                joins.stream().map(JoinCommand::id).toList(), () -> decide(joins), applied -> admit(joins, applied));
    }

    /** The workspace if the user is in it. Throws if they are banned. */
    Optional<WorkspaceView> membership(Actor user, WorkspaceId workspace) {
        Standing standing = access.standing(user, workspace);
        AccessPolicy.raise(AccessPolicy.ban(standing));
        return Optional.ofNullable(standing.role()).map(role -> directory.view(workspace, role));
    }

    WorkspaceView preview(InviteTerms invite) {
        AccessPolicy.raise(refusalOfInviter(access.standingOf(invite.createdBy(), invite.workspaceId()), invite));
        return directory.view(invite.workspaceId(), null);
    }

    /** A ban takes the same lock, so it either refuses a join or finds the new member and removes them. */
    private List<Outcome> decide(List<JoinCommand> joins) {
        InviteTerms invite = joins.get(0).invite();
        Verdicts verdicts = Access.beforeTheLock(() -> verdicts(joins));
        Map<UserId, Role> newRoles = new HashMap<>();
        // Those who are refused, or are members already, take no place in the line for the lock.
        if (!verdicts.newcomers().isEmpty()) {
            access.lock(invite.workspaceId(), null);
            verdicts = verdicts(joins);
            newRoles = rolesOfNewcomers(verdicts, invite);
        }

        Map<Role, WorkspaceView> views = new EnumMap<>(Role.class);
        List<Outcome> outcomes = new ArrayList<>();
        for (Standing user : verdicts.users()) {
            ApiException refusal = verdicts.refusals().get(user.userId());
            outcomes.add(
                    refusal != null
                            ? Outcome.refused(refusal)
                            : Outcome.joined(
                                    user.isMember() ? Outcome.Status.UNCHANGED : Outcome.Status.APPLIED,
                                    views.computeIfAbsent(
                                            user.isMember()
                                                    ? user.memberRole()
                                                    : requireNonNull(newRoles.get(user.userId())),
                                            role -> directory.view(invite.workspaceId(), role))));
        }
        return outcomes;
    }

    private Verdicts verdicts(List<JoinCommand> joins) {
        InviteTerms invite = joins.get(0).invite();
        List<Standing> standings = access.standings(
                Stream.concat(
                                joins.stream().map(join -> Subject.caller(join.actor())),
                                Stream.of(Subject.absent(invite.createdBy())))
                        .toList(),
                invite.workspaceId());
        Optional<ApiException> ofInviter = refusalOfInviter(standings.get(joins.size()), invite);
        Verdicts verdicts = new Verdicts(standings.subList(0, joins.size()), new HashMap<>());
        for (Standing user : verdicts.users()) {
            AccessPolicy.ban(user)
                    .or(() -> user.isMember() ? Optional.empty() : ofInviter)
                    .ifPresent(refusal -> verdicts.refusals().put(user.userId(), refusal));
        }
        return verdicts;
    }

    /** Adds a refusal to the verdicts for each who would become an owner and cannot. */
    private Map<UserId, Role> rolesOfNewcomers(Verdicts verdicts, InviteTerms invite) {
        List<Standing> newcomers = verdicts.newcomers();
        Map<UserId, RejoinCeiling> ceilings = history.ceilings(
                invite.workspaceId(), newcomers.stream().map(Standing::userId).toList());
        Map<UserId, Role> roles = new HashMap<>();
        for (Standing user : newcomers) {
            Role role = ceilings.getOrDefault(user.userId(), RejoinCeiling.NONE)
                    .limit(invite.role(), invite.rightsRevision());
            roles.put(user.userId(), role);
            if (role == Role.OWNER) {
                refusalToOwn(user).ifPresent(refusal -> verdicts.refusals().put(user.userId(), refusal));
            }
        }
        return roles;
    }

    /** An older invite-service could not read the quota's refusal. */
    private Optional<ApiException> refusalToOwn(Standing user) {
        return user.isTimedOut()
                ? Optional.of(Reason.TIMED_OUT.because(
                        "You are timed out here, and cannot join as an owner until that ends."))
                : owners.refusalOfQuota(user.user(), user.userId())
                        .filter(refusal -> !upgrade.status().inProgress());
    }

    private void admit(List<JoinCommand> joins, Map<CommandId, Outcome> applied) {
        InviteTerms invite = joins.get(0).invite();
        roster.admit(
                invite.workspaceId(),
                joins.stream()
                        .filter(join -> applied.containsKey(join.id()))
                        .map(join -> new MemberJoined(
                                invite.workspaceId(),
                                join.actor().id(),
                                join.actor().id(),
                                requireNonNull(
                                        requireNonNull(applied.get(join.id())).role()),
                                MemberJoined.Cause.INVITE,
                                invite.inviteId()))
                        .toList());
    }

    private static Optional<ApiException> refusalOfInviter(Standing inviter, InviteTerms invite) {
        return AccessPolicy.invitableRoles(inviter).contains(invite.role())
                ? Optional.empty()
                : Optional.of(Reason.INVITER_NOT_ALLOWED.because("Whoever made this invite is no longer allowed to."));
    }
}
