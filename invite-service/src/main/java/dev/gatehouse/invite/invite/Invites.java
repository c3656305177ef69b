package dev.gatehouse.invite.invite;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.PageRequest;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Creates, lists and revokes invites. Rights are checked before each transaction starts, so that none waits for another
 * service.
 */
@Singleton
class Invites {
    private final InviteRepository invites;
    private final WorkspaceService workspaces;
    private final Outbox outbox;
    private final Clock clock;
    private final InviteQuota quota;

    Invites(InviteRepository invites, WorkspaceService workspaces, Outbox outbox, Clock clock, InviteQuota quota) {
        this.invites = invites;
        this.workspaces = workspaces;
        this.outbox = outbox;
        this.clock = clock;
        this.quota = quota;
    }

    InviteView create(Caller caller, WorkspaceId workspace, CreateRequest request, @Nullable String joinUrl) {
        Instant now = clock.instant();
        InviteOptions options = request.toOptions(now);
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.CREATE_INVITE);
        if (!answer.invitableRoles().contains(options.role())) {
            throw Reason.INSUFFICIENT_ROLE.because(
                    "You may not invite to the role " + options.role().wireName() + ".");
        }
        Invite invite = new Invite(workspace, caller.id(), answer.rightsRevision(), options, now);
        QuarkusTransaction.requiringNew().run(() -> {
            quota.requireRoom(answer.actorOr(caller.actor()), workspace, now);
            invites.persist(invite);
            outbox.append(EventType.INVITE_CREATED, workspace, invite.event(caller.id()));
        });
        return invite.view(answer, joinUrl);
    }

    Page<InviteView> list(Caller caller, WorkspaceId workspace, PageRequest request, @Nullable String joinUrl) {
        Pager pager = new Pager("invites of " + workspace.value(), request.cursor(), request.limit());
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.LIST_INVITES);
        return invites.page(workspace, answer.administers() ? null : caller.id(), pager)
                .map(invite -> invite.view(answer, joinUrl));
    }

    void revoke(Caller caller, WorkspaceId workspace, String inviteId) {
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.REVOKE_INVITE);
        QuarkusTransaction.requiringNew().run(() -> {
            Invite invite = Ulids.parse(inviteId)
                    .flatMap(invites::lock)
                    .filter(found -> found.terms().workspaceId().equals(workspace))
                    .orElseThrow(() -> Reason.INVITE_NOT_FOUND.because("invite_id names no invite of this workspace."));
            if (!answer.administers() && !invite.terms().createdBy().equals(caller.id())) {
                throw Reason.INSUFFICIENT_ROLE.because("Only an admin or its creator may revoke an invite.");
            }
            if (!invite.isRevoked()) {
                invite.revoke(clock.instant());
                outbox.append(EventType.INVITE_REVOKED, workspace, invite.event(caller.id()));
            }
        });
    }
}
