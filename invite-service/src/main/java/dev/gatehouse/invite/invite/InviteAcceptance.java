package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.client.CommandBatcher;
import dev.gatehouse.client.Commands;
import dev.gatehouse.client.Origin;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.runtime.concurrent.Backoff;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Previews and accepts an invite by its code. */
@Singleton
class InviteAcceptance {
    private final InviteRepository invites;
    private final CommandBatcher<String, PendingUses.Request, JoinCommand> joins;
    private final WorkspaceService workspaces;
    private final Clock clock;
    /* An invite never changes its workspace. This only says whose share an accept counts against, and grants nothing. */
    private final Cache<String, WorkspaceId> workspaceByCode =
            Caffeine.newBuilder().maximumSize(10_000).build();

    InviteAcceptance(
            InviteRepository invites,
            PendingUses pending,
            Commands commands,
            WorkspaceService workspaces,
            Clock clock) {
        this.invites = invites;
        this.joins = commands.batcher(pending::reserveAll, WorkspaceApi::join, pending::settleAll);
        this.workspaces = workspaces;
        this.clock = clock;
    }

    record Preview(
            String workspaceName,
            @Nullable String iconUrl,
            Role role,
            @Nullable Instant expiresAt) {}

    /** An invite that admits nobody is not found, and the message says why. */
    Preview preview(String code) {
        Invite invite = read(code);
        Optional<ApiException> refusal = invite.refusalIfUnusable(clock.instant());
        if (refusal.isPresent()) {
            throw Reason.INVITE_NOT_FOUND.because(refusal.get().getMessage());
        }
        try {
            WorkspaceView workspace = workspaces.call(api -> api.preview(invite.terms()));
            return new Preview(
                    workspace.name(), workspace.iconUrl(), invite.terms().role(), invite.expiresAt());
        } catch (ApiException e) {
            throw e.reason() == Reason.INVITER_NOT_ALLOWED
                    ? Reason.INVITE_NOT_FOUND.because(e.getMessage())
                    : asRefusalOfInvite(e);
        }
    }

    /** Reserves a use of the invite, has workspace-service decide the join, and settles the use. */
    WorkspaceView accept(Caller caller, String pastedCode) {
        String code = InviteRepository.tidyCode(pastedCode).orElseThrow(Invite::notFound);
        Origin origin = new Origin(caller.actor(), workspaceOf(code));
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            Optional<Outcome> outcome = joins.run(origin, code, new PendingUses.Request(code, caller));
            if (outcome.isPresent()) {
                return joinedWorkspace(outcome.get());
            }
            Invite invite = read(code);
            Optional<ApiException> refusal = invite.refusalToAccept(caller, clock.instant());
            if (refusal.isPresent()) {
                return membershipOr(refusal.get(), caller, invite.terms().workspaceId());
            }
        }
    }

    private WorkspaceId workspaceOf(String code) {
        WorkspaceId workspace = workspaceByCode.getIfPresent(code);
        if (workspace == null) {
            workspace = read(code).terms().workspaceId();
            workspaceByCode.put(code, workspace);
        }
        return workspace;
    }

    /** The read has its own transaction, so that its connection is released before workspace-service is called. */
    private Invite read(String code) {
        return QuarkusTransaction.requiringNew().call(() -> invites.byCode(code));
    }

    private static WorkspaceView joinedWorkspace(Outcome outcome) {
        if (outcome.refusal() != null) {
            throw asRefusalOfInvite(outcome.refusal().toException());
        }
        return requireNonNull(outcome.workspace());
    }

    /**
     * Handles an invite that cannot be used. An existing member still gets the workspace, a banned user is told of the ban, and
     * anyone else gets the refusal.
     */
    private WorkspaceView membershipOr(ApiException refusal, Caller caller, WorkspaceId workspace) {
        try {
            return workspaces.call(api -> api.membership(new MembershipQuery(caller.actor(), workspace)));
        } catch (ApiException e) {
            throw e.reason() == Reason.NOT_A_MEMBER ? refusal : asRefusalOfInvite(e);
        }
    }

    /** Reports a deleted workspace as an unknown invite, since its invites remain until they are purged. */
    private static ApiException asRefusalOfInvite(ApiException refusal) {
        return refusal.reason() == Reason.WORKSPACE_NOT_FOUND ? Invite.notFound() : refusal;
    }
}
