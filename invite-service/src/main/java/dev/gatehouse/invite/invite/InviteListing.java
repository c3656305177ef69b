package dev.gatehouse.invite.invite;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.runtime.input.Fields;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists invites with their status, for a workspace and for a user's export. */
@Singleton
class InviteListing {
    private final InviteRepository invites;
    private final WorkspaceService workspaces;
    private final Clock clock;

    InviteListing(InviteRepository invites, WorkspaceService workspaces, Clock clock) {
        this.invites = invites;
        this.workspaces = workspaces;
        this.clock = clock;
    }

    Page<InviteView> list(
            Caller caller, WorkspaceId workspace, InviteResource.ListRequest request, @Nullable String joinUrl) {
        String only = Fields.inviteId(request.inviteId());
        Pager pager = new Pager("invites of " + workspace.value(), request.cursor(), request.limit());
        AccessAnswer answer = workspaces.authorize(caller, workspace, Action.LIST_INVITES);
        UserId creator = answer.administers() ? request.createdBy() : caller.id();
        if (request.createdBy() != null && !request.createdBy().equals(creator)) {
            throw Reason.INSUFFICIENT_ROLE.because("created_by must be your own. Only admins see others' invites.");
        }
        // The read has its own transaction, so that its connection is released before workspace-service is called.
        Page<Invite> page = QuarkusTransaction.requiringNew()
                .call(() -> only == null ? invites.page(workspace, creator, pager) : one(workspace, only, creator));
        Set<UserId> creators = page.items().stream().map(Invite::createdBy).collect(Collectors.toSet());
        Map<UserId, String> names =
                workspaces.call(api -> api.profiles(new ProfileQuery(workspace, creators, null))).stream()
                        .collect(Collectors.toMap(UserProfile::userId, UserProfile::displayName));
        Function<Invite, InviteStatus> status = statuses(page.items());
        return page.map(invite -> invite.view(answer, status.apply(invite), joinUrl, names.get(invite.createdBy())));
    }

    Page<InviteView> export(ExportQuery query) {
        Page<Invite> page =
                ExportQuery.page(invites.madeBy(query.userId(), query.after(), ExportQuery.ROWS), Invite::id);
        Function<Invite, InviteStatus> status = statuses(page.items());
        return page.map(invite -> invite.viewWithoutCode(status.apply(invite)));
    }

    private Page<Invite> one(WorkspaceId workspace, String id, @Nullable UserId creator) {
        return new Page<>(
                invites.inWorkspace(workspace, id, LockModeType.NONE).stream()
                        .filter(invite -> creator == null || invite.createdBy().equals(creator))
                        .toList(),
                null);
    }

    /** Only workspace-service knows whether the creators still have the right. One call asks about all of them. */
    private Function<Invite, InviteStatus> statuses(List<Invite> listed) {
        Instant now = clock.instant();
        List<InviteTerms> open = listed.stream()
                .filter(invite -> invite.ownStatus(now) == InviteStatus.ACTIVE)
                .map(Invite::terms)
                .toList();
        Set<InviteId> orphans = open.isEmpty() ? Set.of() : workspaces.call(api -> api.orphans(open));
        return invite ->
                orphans.contains(invite.terms().inviteId()) ? InviteStatus.INVITER_NOT_ALLOWED : invite.ownStatus(now);
    }
}
