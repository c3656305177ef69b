package dev.gatehouse.moderation.ban;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.InviteRevocation;
import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.moderation.invites.InviteService;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.Hardenings;
import dev.gatehouse.moderation.sanction.ImposeResult;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.Sanctions;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Undoes a raid: revokes an invite, and bans or removes those who came by it. Each step can be repeated. */
@Path("/workspaces/{wid}/invites/undo")
@Produces(MediaType.APPLICATION_JSON)
public class UndoResource {

    /* Each milder ban takes a command of its own, and the request must end in time. */
    private static final int HARDENINGS_PER_CALL = 20;

    private final Moderators moderators;
    private final Sanctions sanctions;
    private final Hardenings hardenings;
    private final WorkspaceService workspaces;
    private final InviteService invites;
    private final People people;
    private final Clock clock;

    UndoResource(
            Moderators moderators,
            Sanctions sanctions,
            Hardenings hardenings,
            WorkspaceService workspaces,
            InviteService invites,
            People people,
            Clock clock) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.hardenings = hardenings;
        this.workspaces = workspaces;
        this.invites = invites;

        this.people = people;
        this.clock = clock;
    }

    /** Only a dry run has {@code rejoinedUserIds}, and only if there are any. */
    public record Undone(
            List<UserId> userIds, @Nullable List<UserId> rejoinedUserIds, List<Failed> failed, boolean hasMore) {}

    @POST
    public Undone undo(@Context Caller caller, @RestPath WorkspaceId wid, UndoRequest request) {
        InviteUndo undo = request.toUndo(caller.actor(), wid, clock.instant());
        SanctionOptions options = request.toOptions();
        Moderator moderator = moderators.inWorkspace(caller, wid);
        requireWellFormed(undo.except());
        invites.call(api -> api.revoke(
                new InviteRevocation(caller.id(), wid, undo.inviteId().value(), undo.dryRun())));
        InviteUndo.Batch batch = workspaces.call(api -> api.undoInvite(undo));
        List<Failed> failed = batch.failures().stream()
                .map(failure -> new Failed(failure.userId(), failure.refusal().reason()))
                .toList();
        Undone picked = new Undone(
                batch.userIds(), batch.rejoined().isEmpty() ? null : batch.rejoined(), failed, batch.hasMore());
        return undo.dryRun() || undo.remedy() == InviteUndo.Remedy.REMOVE
                ? picked
                : ban(picked, moderator, undo.note(), options);
    }

    private Undone ban(Undone picked, Moderator moderator, @Nullable String reason, SanctionOptions options) {
        List<ImposeResult> results = sanctions.imposeAll(
                moderator,
                picked.userIds().stream()
                        .map(user -> SanctionTarget.of(user, reason))
                        .toList(),
                options,
                null);
        List<UserId> banned = new ArrayList<>();
        ImposeResult.imposedAmong(results)
                .forEach(ban -> banned.add(ban.sanction().userId()));
        List<Failed> failed = new ArrayList<>(picked.failed());
        int milder = 0;
        for (Failed refused : Failed.among(results).toList()) {
            if (refused.reason() != Reason.ALREADY_BANNED) {
                failed.add(refused);
            } else if (++milder <= HARDENINGS_PER_CALL) {
                if (hardenings.harden(moderator, SanctionTarget.of(refused.userId(), reason), options)) {
                    banned.add(refused.userId());
                } else {
                    failed.add(refused);
                }
            }
        }
        return new Undone(banned, null, failed, picked.hasMore() || milder > HARDENINGS_PER_CALL);
    }

    /** A slip in an exception would ban the person whom it was meant to spare. */
    private void requireWellFormed(Set<UserId> except) {
        if (!people.malformed(except.stream()).isEmpty()) {
            throw ApiException.malformedId("except_user_ids");
        }
    }
}
