package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.Commands;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.internal.InviteTerms;
import dev.gatehouse.common.internal.JoinCommand;
import dev.gatehouse.common.internal.MembershipQuery;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.common.model.WorkspaceView;
import dev.gatehouse.common.operation.Batcher;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the holder of a code can do with it. */
@Singleton
class Redemption {
    private final InviteRepository invites;
    private final PendingUses pending;
    private final Commands commands;
    private final WorkspaceService workspaces;
    private final Clock clock;
    /* A posted link brings many at once. */
    private final Batcher<String, Accept, Optional<Supplier<WorkspaceView>>> accepts =
            new Batcher<>(this::acceptTogether);

    Redemption(
            InviteRepository invites,
            PendingUses pending,
            Commands commands,
            WorkspaceService workspaces,
            Clock clock) {
        this.invites = invites;
        this.pending = pending;
        this.commands = commands;
        this.workspaces = workspaces;
        this.clock = clock;
    }

    record Preview(
            String workspaceName,
            @Nullable String iconUrl,
            Role role,
            @Nullable Instant expiresAt) {}

    private record Accept(CommandId id, Caller caller) {}

    /** Those who may not use the invite have a refusal. The rest are reserved, or must try again. */
    private record Reservation(InviteTerms invite, Map<Caller, ApiException> refusals, List<JoinCommand> reserved) {}

    Preview preview(String code) {
        // Its own transaction, so that the connection is free again while workspace-service is asked.
        Invite invite = QuarkusTransaction.requiringNew().call(() -> invites.byCode(code, LockModeType.NONE));
        if (invite.whySpent(clock.instant()).isPresent()) {
            throw Invite.notFound();
        }
        try {
            WorkspaceView workspace = workspaces.call(api -> api.preview(invite.terms()));
            return new Preview(
                    workspace.name(), workspace.iconUrl(), invite.terms().role(), invite.expiresAt());
        } catch (ApiException e) {
            throw e.reason() == Reason.UNAVAILABLE ? e : Invite.notFound();
        }
    }

    WorkspaceView accept(Caller caller, String code) {
        Accept accept = new Accept(CommandId.next(), caller);
        try {
            return Commands.retry(() -> accepts.call(code, accept)).get();
        } catch (ApiException e) {
            throw e.reason() == Reason.WORKSPACE_NOT_FOUND ? Invite.notFound() : e;
        }
    }

    /** What is left for each to do on its own thread. Empty while its answer depends on another accept that is still pending. */
    private List<Optional<Supplier<WorkspaceView>>> acceptTogether(String code, List<Accept> all) {
        Reservation reservation = QuarkusTransaction.requiringNew().call(() -> reserve(code, all));
        List<JoinCommand> joins = reservation.reserved();
        // One alone goes by the route that every release has.
        Map<CommandId, Outcome> outcomes = joins.isEmpty()
                ? Map.of()
                : commands.sendAll(
                        joins.stream().map(JoinCommand::id).toList(),
                        api -> joins.size() == 1 ? List.of(api.join(joins.get(0))) : api.joinMany(joins));
        return all.stream()
                .map(accept -> Optional.ofNullable(outcomes.get(accept.id()))
                        .<Supplier<WorkspaceView>>map(outcome ->
                                () -> requireNonNull(outcome.orThrow().workspace()))
                        .or(() -> Optional.ofNullable(reservation.refusals().get(accept.caller()))
                                .map(refusal -> () -> membershipOr(refusal, accept.caller(), reservation.invite()))))
                .toList();
    }

    private Reservation reserve(String code, List<Accept> all) {
        // The invite's row lock makes counting and reserving one step.
        Invite invite = invites.byCode(code, LockModeType.PESSIMISTIC_WRITE);
        Map<Caller, ApiException> refusals = new HashMap<>();
        List<JoinCommand> wanted = new ArrayList<>();
        Optional<ApiException> spent = invite.whySpent(clock.instant());
        for (Accept accept : all) {
            spent.or(() -> invite.whyNotFor(accept.caller()))
                    .ifPresentOrElse(
                            refusal -> refusals.put(accept.caller(), refusal),
                            () -> wanted.add(
                                    new JoinCommand(accept.id(), accept.caller().actor(), invite.terms())));
        }
        return new Reservation(invite.terms(), refusals, pending.reserve(invite, wanted, commands.settleAfter()));
    }

    /** A member gets the workspace even so, and a banned user is told that they are banned. */
    private WorkspaceView membershipOr(ApiException refusal, Caller caller, InviteTerms invite) {
        try {
            return workspaces.call(api -> api.membership(new MembershipQuery(caller.actor(), invite.workspaceId())));
        } catch (ApiException e) {
            throw e.reason() == Reason.NOT_A_MEMBER ? refusal : e;
        }
    }
}
