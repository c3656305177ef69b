package dev.gatehouse.invite.invite;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.InviteRevocation;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.outbox.Outbox;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Creates, adopts and revokes invites. Rights are checked before each transaction starts, so that none waits for another
 * service.
 */
@Singleton
class Invites {
    private final InviteRepository invites;
    private final WorkspaceService workspaces;
    private final Outbox outbox;
    private final Clock clock;
    private final InviteQuota quota;
    private final IdempotencyKeys keys;

    Invites(
            InviteRepository invites,
            WorkspaceService workspaces,
            Outbox outbox,
            Clock clock,
            InviteQuota quota,
            IdempotencyKeys keys) {
        this.invites = invites;
        this.workspaces = workspaces;
        this.outbox = outbox;
        this.clock = clock;
        this.quota = quota;
        this.keys = keys;
    }

    InviteView create(
            Caller caller,
            WorkspaceId workspace,
            CreateRequest request,
            @Nullable String joinUrl,
            @Nullable IdempotencyKey key) {
        // A repeat is judged at the first request's time, because its expires_at may have passed since.
        Instant now = Optional.ofNullable(key)
                .flatMap(given -> keys.find(given, InviteView.class))
                .map(earlier -> earlier.result().createdAt())
                .orElseGet(clock::instant);
        InviteOptions options = request.toOptions(now);
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.CREATE_INVITE);
        requireMayInvite(answer, options.role());
        Invite invite = new Invite(workspace, caller.id(), answer.rightsRevision(), options, now);
        return QuarkusTransaction.requiringNew()
                .call(() -> keys.once(key, InviteView.class, () -> {
                    quota.requireRoom(answer.actor(), workspace, now);
                    invites.persist(invite);
                    outbox.append(EventType.INVITE_CREATED, workspace, invite.event(caller.id()));
                    return invite.view(answer, InviteStatus.ACTIVE, joinUrl, null);
                }));
    }

    /** Makes the caller the invite's creator, so that it rests on their right to invite from now on. */
    InviteView adopt(Caller caller, WorkspaceId workspace, String inviteId, @Nullable String joinUrl) {
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.CREATE_INVITE);
        if (!answer.administers()) {
            throw Reason.INSUFFICIENT_ROLE.because("Only an admin may adopt an invite.");
        }
        return QuarkusTransaction.requiringNew().call(() -> {
            Invite invite = require(workspace, inviteId, LockModeType.PESSIMISTIC_WRITE);
            requireMayInvite(answer, invite.terms().role());
            Optional<ApiException> refusal = invite.refusalIfUnusable(clock.instant());
            if (refusal.isPresent()) {
                throw refusal.get();
            }
            if (!invite.createdBy().equals(caller.id())) {
                invite.handTo(caller.id());
                outbox.append(EventType.INVITE_ADOPTED, workspace, invite.event(caller.id()));
            }
            return invite.view(answer, InviteStatus.ACTIVE, joinUrl, null);
        });
    }

    void revoke(Caller caller, WorkspaceId workspace, String inviteId) {
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.REVOKE_INVITE);
        QuarkusTransaction.requiringNew().run(() -> {
            Invite invite = require(workspace, inviteId, LockModeType.PESSIMISTIC_WRITE);
            if (!answer.administers() && !invite.createdBy().equals(caller.id())) {
                throw Reason.INSUFFICIENT_ROLE.because("Only an admin or its creator may revoke an invite.");
            }
            revoke(caller.id(), invite);
        });
    }

    @Transactional
    void revoke(InviteRevocation request) {
        Invite invite = require(
                request.workspaceId(),
                request.inviteId(),
                request.dryRun() ? LockModeType.NONE : LockModeType.PESSIMISTIC_WRITE);
        if (!request.dryRun()) {
            revoke(request.actor(), invite);
        }
    }

    /** Revokes the invites to someone who is being erased. Their events no longer have the address. */
    @Transactional
    void eraseAddresses(List<String> ids) {
        // One workspace at a time takes its event counter, in a fixed order, so that two replicas cannot deadlock.
        invites.lockAll(ids).stream()
                .sorted(Comparator.comparing(
                        invite -> invite.terms().workspaceId().value()))
                .forEach(invite -> {
                    invite.forgetAddressee();
                    revoke(UserId.SYSTEM, invite);
                });
    }

    private void revoke(UserId actor, Invite invite) {
        if (!invite.isRevoked()) {
            invite.revoke(clock.instant());
            outbox.append(EventType.INVITE_REVOKED, invite.terms().workspaceId(), invite.event(actor));
        }
    }

    private static void requireMayInvite(AccessAnswer caller, Role role) {
        if (!caller.invitableRoles().contains(role)) {
            throw Reason.INSUFFICIENT_ROLE.because("You may not invite to the role " + role.wireName() + ".");
        }
    }

    private Invite require(WorkspaceId workspace, String inviteId, LockModeType lock) {
        return invites.inWorkspace(workspace, inviteId, lock)
                .orElseThrow(() -> Reason.INVITE_NOT_FOUND.because("invite_id names no invite of this workspace."));
    }
}
