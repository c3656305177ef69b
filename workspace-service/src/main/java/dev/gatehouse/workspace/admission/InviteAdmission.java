package dev.gatehouse.workspace.admission;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinBatch;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.command.CommandLog;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.member.MemberHistory;
import dev.gatehouse.workspace.member.OwnerRules;
import dev.gatehouse.workspace.member.RejoinCeiling;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.raid.JoinGuard;
import dev.gatehouse.workspace.upgrade.Upgrade;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides invite-service's join commands, and admits those who may join. */
@Singleton
class InviteAdmission {
    private final Access access;
    private final Roster roster;
    private final MemberHistory history;
    private final WorkspaceStore store;
    private final CommandLog commands;
    private final OwnerRules owners;
    private final Upgrade upgrade;
    private final JoinGuard guard;

    InviteAdmission(
            Access access,
            Roster roster,
            MemberHistory history,
            WorkspaceStore store,
            CommandLog commands,
            OwnerRules owners,
            Upgrade upgrade,
            JoinGuard guard) {
        this.access = access;
        this.roster = roster;
        this.history = history;
        this.store = store;
        this.commands = commands;
        this.owners = owners;
        this.upgrade = upgrade;
        this.guard = guard;
    }

    /**
     * A user who wants to join. {@code refusal} is set if they are banned, or if the invite's creator has lost the
     * right to invite.
     */
    private record Applicant(
            CommandId command, Standing standing, @Nullable ApiException refusal) {
        UserId user() {
            return standing.userId();
        }

        boolean wouldJoin() {
            return refusal == null && !standing.isMember();
        }
    }

    /** Runs the commands in one transaction for each invite, and returns the outcomes in the order of the commands. */
    List<Outcome> join(List<JoinCommand> joins) {
        Map<CommandId, Outcome> outcomes = new HashMap<>();
        for (JoinBatch batch : JoinBatch.byInvite(joins)) {
            AtomicReference<JoinGuard.Gate> gate = new AtomicReference<>();
            outcomes.putAll(commands.executeAll(
                    batch.commands().stream().map(JoinCommand::id).toList(), () -> decide(batch, gate), applied -> {
                        admit(batch, applied);
                        requireNonNull(gate.get())
                                .count(batch.commands().stream()
                                        .filter(join -> applied.containsKey(join.id()))
                                        .map(join -> join.actor().id())
                                        .toList());
                    }));
        }
        return joins.stream()
                .map(join -> requireNonNull(outcomes.get(join.id())))
                .toList();
    }

    /** Returns the workspace if the user is a member. Throws if they are banned. */
    Optional<WorkspaceView> membership(Actor user, WorkspaceId workspace) {
        Standing standing = access.standing(user, workspace);
        AccessPolicy.raise(AccessPolicy.ban(standing));
        return Optional.ofNullable(standing.role()).map(role -> store.view(workspace, role));
    }

    WorkspaceView preview(InviteTerms invite) {
        AccessPolicy.raise(refusalOfInviter(access.standingOf(invite.createdBy(), invite.workspaceId()), invite));
        return store.view(invite.workspaceId(), null);
    }

    /**
     * Decides the joins under the workspace's lock. A ban takes the same lock, so a concurrent ban either comes first
     * and the join is refused, or comes second and removes the new member. Sets {@code gate} if anyone may join.
     */
    private Map<CommandId, Outcome> decide(JoinBatch batch, AtomicReference<JoinGuard.Gate> gate) {
        InviteTerms invite = batch.invite();
        List<Applicant> applicants = Access.outsideTransaction(() -> applicants(batch));
        List<RejoinCeiling> ceilings = Collections.nCopies(applicants.size(), RejoinCeiling.NONE);
        // A batch in which everyone is refused or is a member already does not queue for the lock.
        if (applicants.stream().anyMatch(Applicant::wouldJoin)) {
            access.lock(invite.workspaceId(), null);
            applicants = applicants(batch);
            gate.set(guard.gates(List.of(invite)).get(0));
            ceilings = history.ceilings(
                    applicants.stream().map(Applicant::standing).toList());
        }
        Map<Role, WorkspaceView> views = new EnumMap<>(Role.class);
        Map<CommandId, Outcome> outcomes = new HashMap<>();
        for (int i = 0; i < applicants.size(); i++) {
            Applicant applicant = applicants.get(i);
            Standing standing = applicant.standing();
            Role role = standing.isMember()
                    ? standing.memberRole()
                    : ceilings.get(i).limit(invite.role(), invite.rightsRevision());
            Optional<ApiException> refusal = applicant.wouldJoin()
                    ? refusalToJoin(standing, role, ceilings.get(i).supersedes(invite))
                            .or(() -> requireNonNull(gate.get()).pass(applicant.user()))
                    : Optional.ofNullable(applicant.refusal());
            outcomes.put(
                    applicant.command(),
                    refusal.map(Outcome::refused)
                            .orElseGet(() -> Outcome.joined(
                                    standing.isMember() ? Outcome.Status.UNCHANGED : Outcome.Status.APPLIED,
                                    views.computeIfAbsent(role, viewer -> store.view(invite.workspaceId(), viewer)))));
        }
        return outcomes;
    }

    /**
     * Reads the applicants' standings, sorted by user id. Their quotas of owned workspaces are locked in that order, so
     * that two batches cannot deadlock.
     */
    private List<Applicant> applicants(JoinBatch batch) {
        InviteTerms invite = batch.invite();
        List<JoinCommand> joins = batch.commands();
        List<Standing> standings = access.standings(
                Stream.concat(
                                joins.stream().map(join -> Subject.caller(join.actor())),
                                Stream.of(Subject.other(invite.createdBy())))
                        .toList(),
                invite.workspaceId());
        Optional<ApiException> ofInviter = refusalOfInviter(standings.get(joins.size()), invite);
        List<Applicant> applicants = new ArrayList<>();
        for (int i = 0; i < joins.size(); i++) {
            Standing user = standings.get(i);
            applicants.add(new Applicant(
                    joins.get(i).id(),
                    user,
                    AccessPolicy.ban(user)
                            .or(() -> user.isMember() ? Optional.empty() : ofInviter)
                            .orElse(null)));
        }
        applicants.sort(Comparator.comparing(applicant -> applicant.user().value()));
        return applicants;
    }

    /** Two of these refusals are not made during a rolling upgrade, because an older invite-service cannot parse them. */
    private Optional<ApiException> refusalToJoin(Standing user, Role role, boolean superseded) {
        if (superseded && !upgrade.status().inProgress()) {
            return Optional.of(Reason.INVITE_SUPERSEDED.because(
                    "This invite was made before you were removed or banned. Ask for a new one."));
        }
        if (role != Role.OWNER) {
            return Optional.empty();
        }
        return user.isTimedOut()
                ? Optional.of(Reason.TIMED_OUT.under(
                        user.timeout(), "You are timed out here, and cannot join as an owner until that ends."))
                : owners.refusalOfQuota(user.user(), user.userId())
                        .filter(refusal -> !upgrade.status().inProgress());
    }

    private void admit(JoinBatch batch, Map<CommandId, Outcome> applied) {
        roster.admit(batch.commands().stream()
                .filter(join -> applied.containsKey(join.id()))
                .map(join -> joined(join, requireNonNull(applied.get(join.id()))))
                .toList());
    }

    static MemberJoined joined(JoinCommand join, Outcome applied) {
        UserId user = join.actor().id();
        return new MemberJoined(
                join.invite().workspaceId(),
                user,
                user,
                requireNonNull(applied.role()),
                MemberJoined.Cause.INVITE,
                join.invite().inviteId());
    }

    static Optional<ApiException> refusalOfInviter(Standing inviter, InviteTerms invite) {
        return AccessPolicy.invitableRoles(inviter).contains(invite.role())
                ? Optional.empty()
                : Optional.of(Reason.INVITER_NOT_ALLOWED.because("Whoever made this invite is no longer allowed to."));
    }
}
