package dev.gatehouse.invite.invite;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.id.Ulids;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.Grant;
import dev.gatehouse.common.outbox.Outbox;
import dev.gatehouse.common.rest.Page;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.common.rest.Pager;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Creating, listing and revoking. Rights are asked for first, so no transaction waits on another service. */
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
        Grant grant = workspaces.authorize(caller, workspace, Action.CREATE_INVITE);
        if (!grant.invitableRoles().contains(options.role())) {
            throw Reason.INSUFFICIENT_ROLE.because(
                    "You may not invite to the role " + options.role().wireName() + ".");
        }
        Invite invite = new Invite(workspace, caller.id(), grant.rightsRevision(), options, now);
        QuarkusTransaction.requiringNew().run(() -> {
            quota.requireRoom(grant.actorOr(caller.actor()), workspace, now);
            invites.persist(invite);
            outbox.append(EventType.INVITE_CREATED, workspace, invite.event(caller.id()));
        });
        return invite.view(grant, joinUrl);
    }

    Page<InviteView> list(Caller caller, WorkspaceId workspace, PageRequest request, @Nullable String joinUrl) {
        Pager pager = new Pager("invites of " + workspace.value(), request.cursor(), request.limit());
        Grant grant = workspaces.authorize(caller, workspace, Action.LIST_INVITES);
        return invites.page(workspace, grant.administers() ? null : caller.id(), pager)
                .map(invite -> invite.view(grant, joinUrl));
    }

    void revoke(Caller caller, WorkspaceId workspace, String inviteId) {
        Grant grant = workspaces.authorize(caller, workspace, Action.REVOKE_INVITE);
        QuarkusTransaction.requiringNew().run(() -> {
            Invite invite = Ulids.parse(inviteId)
                    .flatMap(invites::lock)
                    .filter(found -> found.terms().workspaceId().equals(workspace))
                    .orElseThrow(() -> Reason.INVITE_NOT_FOUND.because("invite_id names no invite of this workspace."));
            if (!grant.administers() && !invite.terms().createdBy().equals(caller.id())) {
                throw Reason.INSUFFICIENT_ROLE.because("Only an admin or its creator may revoke an invite.");
            }
            if (!invite.isRevoked()) {
                invite.revoke(clock.instant());
                outbox.append(EventType.INVITE_REVOKED, workspace, invite.event(caller.id()));
            }
        });
    }
}
