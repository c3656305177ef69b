package dev.gatehouse.workspace.admission;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.member.MemberHistory;
import dev.gatehouse.workspace.member.OwnerRules;
import dev.gatehouse.workspace.member.RejoinCeiling;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.raid.JoinGuard;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides invite-service's join commands, and admits those who may join. */
@Singleton
class InviteAdmission {
    private final Access access;
    private final StandingReader standings;
    private final Roster roster;
    private final MemberHistory history;
    private final WorkspaceStore store;
    private final OwnerRules owners;
    private final JoinGuard guard;
    private final Json json;

    InviteAdmission(
            Access access,
            StandingReader standings,
            Roster roster,
            MemberHistory history,
            WorkspaceStore store,
            OwnerRules owners,
            JoinGuard guard,
            Json json) {
        this.access = access;
        this.standings = standings;
        this.roster = roster;
        this.history = history;
        this.store = store;
        this.owners = owners;
        this.guard = guard;
        this.json = json;
    }

    /** Someone who is neither a member nor banned, and whose inviter may still invite. */
    private record Applicant(JoinCommand command, StandingReader.StandingWithWorkspace user) {}

    /** {@code answered} are the joins that are refused or change nothing. */
    private record Screened(List<Decided> answered, List<Applicant> applicants) {}

    /**
     * Decides the joins under their workspaces' locks, in the caller's transaction. A ban takes the same lock, so a
     * concurrent ban either comes first and the join is refused, or comes second and removes the new member. Returns the
     * joins that it decided.
     */
    List<Decided> join(List<JoinCommand> joins, boolean shared) {
        // Joins that would all change nothing do not queue for the lock. A shared batch never queues.
        if (!shared) {
            Screened unlocked = Access.outsideTransaction(() -> screen(joins));
            if (unlocked.applicants().isEmpty()) {
                return unlocked.answered();
            }
        }
        Screened screened = screen(lock(joins, shared));
        return Stream.concat(screened.answered().stream(), admit(screened.applicants()).stream())
                .toList();
    }

    /** Returns the workspace if the user is a member. Throws if they are banned. */
    Optional<WorkspaceView> membership(Actor user, WorkspaceId workspace) {
        Standing standing = access.standing(user, workspace);
        AccessPolicy.raise(AccessPolicy.ban(standing));
        return Optional.ofNullable(standing.role()).map(role -> store.view(workspace, role));
    }

    WorkspaceView preview(InviteTerms invite) {
        AccessPolicy.raise(
                JoinRules.refusalOfInviter(access.standingOf(invite.createdBy(), invite.workspaceId()), invite));
        return store.view(invite.workspaceId(), null);
    }

    /** Returns the invites whose creators may no longer make them, or whose workspace is gone. */
    Set<InviteId> orphans(List<InviteTerms> invites) {
        List<Optional<Standing>> inviters = standings.inWorkspaces(
                invites.stream()
                        .map(invite ->
                                new StandingReader.Question(Subject.other(invite.createdBy()), invite.workspaceId()))
                        .toList(),
                null);
        return IntStream.range(0, invites.size())
                .filter(i -> inviters.get(i)
                        .filter(inviter -> JoinRules.refusalOfInviter(inviter, invites.get(i))
                                .isEmpty())
                        .isEmpty())
                .mapToObj(i -> invites.get(i).inviteId())
                .collect(Collectors.toSet());
    }

    /**
     * Returns the joins that can be decided. That is one for each user, since all standings are read before anyone joins.
     * They are sorted by user, so that two batches lock the quotas of owned workspaces in the same order.
     */
    private List<JoinCommand> lock(List<JoinCommand> joins, boolean shared) {
        Set<WorkspaceId> locked = access.lockAll(
                joins.stream().map(join -> join.invite().workspaceId()).collect(Collectors.toSet()), shared, null);
        Map<String, JoinCommand> byUser = new TreeMap<>();
        joins.stream()
                .filter(join -> locked.contains(join.invite().workspaceId()))
                .forEach(join -> byUser.putIfAbsent(join.actor().id().value(), join));
        return List.copyOf(byUser.values());
    }

    private Screened screen(List<JoinCommand> joins) {
        Iterator<Optional<StandingReader.StandingWithWorkspace>> read = standings
                .withWorkspaces(joins.stream()
                        .flatMap(join -> Stream.of(
                                        Subject.caller(join.actor()),
                                        Subject.other(join.invite().createdBy()))
                                .map(subject -> new StandingReader.Question(
                                        subject, join.invite().workspaceId())))
                        .toList())
                .iterator();
        Screened screened = new Screened(new ArrayList<>(), new ArrayList<>());
        for (JoinCommand join : joins) {
            Optional<StandingReader.StandingWithWorkspace> user = read.next();
            Optional<StandingReader.StandingWithWorkspace> inviter = read.next();
            Optional<Outcome> answer = user.isEmpty()
                    ? Optional.of(Outcome.refused(ApiException.workspaceNotFound()))
                    : answer(user.get(), inviter.orElseThrow().standing(), join.invite());
            answer.ifPresentOrElse(
                    outcome -> screened.answered().add(new Decided(join.id(), outcome)),
                    () -> screened.applicants().add(new Applicant(join, user.orElseThrow())));
        }
        return screened;
    }

    private Optional<Outcome> answer(StandingReader.StandingWithWorkspace user, Standing inviter, InviteTerms invite) {
        return JoinRules.refusal(user.standing(), inviter, invite)
                .map(Outcome::refused)
                .or(() -> Optional.ofNullable(user.standing().role())
                        .map(role -> Outcome.joined(Outcome.Status.UNCHANGED, user.view(role, json))));
    }

    private List<Decided> admit(List<Applicant> applicants) {
        if (applicants.isEmpty()) {
            return List.of();
        }
        Map<WorkspaceId, JoinGuard.Gate> gates = guard.gates(applicants.stream()
                .map(applicant -> applicant.command().invite())
                .distinct()
                .toList());
        Iterator<RejoinCeiling> ceilings = history.ceilings(applicants.stream()
                        .map(applicant -> applicant.user().standing())
                        .toList())
                .iterator();
        List<Decided> decided = new ArrayList<>();
        List<MemberJoined> joined = new ArrayList<>();
        for (Applicant applicant : applicants) {
            InviteTerms invite = applicant.command().invite();
            Standing user = applicant.user().standing();
            RejoinCeiling ceiling = ceilings.next();
            Role role = JoinRules.role(invite, ceiling);
            Optional<ApiException> refusal = JoinRules.refusalOfPast(user, invite, ceiling)
                    .or(() -> role == Role.OWNER ? owners.refusalOfQuota(user.user(), user.userId()) : Optional.empty())
                    .or(() -> requireNonNull(gates.get(invite.workspaceId())).pass(invite, user.userId()));
            if (refusal.isEmpty()) {
                joined.add(new MemberJoined(
                        invite.workspaceId(),
                        user.userId(),
                        user.userId(),
                        role,
                        MemberJoined.Cause.INVITE,
                        invite.inviteId()));
            }
            decided.add(new Decided(
                    applicant.command().id(),
                    refusal.map(Outcome::refused)
                            .orElseGet(() -> Outcome.joined(
                                    Outcome.Status.APPLIED, applicant.user().view(role, json)))));
        }
        if (!joined.isEmpty()) {
            roster.admit(joined);
        }
        gates.values().forEach(JoinGuard.Gate::count);
        return decided;
    }
}
