package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.runtime.concurrent.Backoff;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Previews and accepts an invite by its code. */
@Singleton
class InviteAcceptance {
    private final InviteRepository invites;
    private final PendingUses pending;
    private final Commands commands;
    private final WorkspaceService workspaces;
    private final Clock clock;

    InviteAcceptance(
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

    Preview preview(String code) {
        // The read has its own transaction, so that its connection is released before workspace-service is called.
        Invite invite = QuarkusTransaction.requiringNew().call(() -> invites.byCode(code));
        if (invite.refusalIfUnusable(clock.instant()).isPresent()) {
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

    /**
     * Accepts the invite in three steps: reserve, decide, settle. Each step batches concurrent accepts, of any invites.
     */
    WorkspaceView accept(Caller caller, String code) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            Reservation reservation = pending.reserve(code, caller);
            if (reservation instanceof Reservation.NoSuchInvite) {
                throw Invite.notFound();
            }
            if (reservation instanceof Reservation.Refused refused) {
                return membershipOr(refused, caller);
            }
            if (reservation instanceof Reservation.Reserved reserved) {
                Outcome outcome = commands.decide(reserved.command());
                pending.settle(reserved.command(), outcome);
                return joinedWorkspace(outcome);
            }
        }
    }

    private static WorkspaceView joinedWorkspace(Outcome outcome) {
        if (outcome.refusal() != null) {
            throw asRefusalOfInvite(outcome.refusal().toException());
        }
        return requireNonNull(outcome.workspace());
    }

    /**
     * Handles a refused reservation. An existing member still gets the workspace, a banned user is told of the ban, and
     * anyone else gets the refusal.
     */
    private WorkspaceView membershipOr(Reservation.Refused refused, Caller caller) {
        try {
            return workspaces.call(api -> api.membership(new MembershipQuery(caller.actor(), refused.workspace())));
        } catch (ApiException e) {
            throw e.reason() == Reason.NOT_A_MEMBER ? refused.refusal() : asRefusalOfInvite(e);
        }
    }

    /** Reports a deleted workspace as an unknown invite, since its invites remain until they are purged. */
    private static ApiException asRefusalOfInvite(ApiException refusal) {
        return refusal.reason() == Reason.WORKSPACE_NOT_FOUND ? Invite.notFound() : refusal;
    }
}
