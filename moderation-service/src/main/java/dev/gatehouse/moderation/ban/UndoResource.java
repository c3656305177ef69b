package dev.gatehouse.moderation.ban;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.InviteRevocation;
import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.moderation.invites.InviteService;
import dev.gatehouse.moderation.people.People;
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
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Undoes a raid: revokes an invite, and bans or removes those who came by it. Each step can be repeated. */
@Path("/workspaces/{wid}/invites/undo")
@Produces(MediaType.APPLICATION_JSON)
public class UndoResource {

    private final Moderators moderators;
    private final Sanctions sanctions;
    private final WorkspaceService workspaces;
    private final InviteService invites;
    private final People people;
    private final Clock clock;

    UndoResource(
            Moderators moderators,
            Sanctions sanctions,
            WorkspaceService workspaces,
            InviteService invites,
            People people,
            Clock clock) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.workspaces = workspaces;
        this.invites = invites;

        this.people = people;
        this.clock = clock;
    }

    public record Undone(List<UserId> userIds, List<Failed> failed, boolean hasMore) {}

    @POST
    public Undone undo(@Context Caller caller, @RestPath WorkspaceId wid, UndoRequest request) {
        InviteUndo undo = request.toUndo(caller.actor(), wid);
        SanctionOptions options = request.toOptions(clock.instant());
        Moderator moderator = moderators.inWorkspace(caller, wid);
        requireWellFormed(undo.except());
        invites.call(api -> api.revoke(
                new InviteRevocation(caller.id(), wid, undo.inviteId().value(), undo.dryRun())));
        InviteUndo.Batch batch = workspaces.call(api -> api.undoInvite(undo));
        Stream<Failed> failed = batch.failures().stream()
                .map(failure -> new Failed(failure.userId(), failure.refusal().reason()));
        if (undo.dryRun() || undo.remedy() == InviteUndo.Remedy.REMOVE) {
            return new Undone(batch.userIds(), failed.toList(), batch.hasMore());
        }
        List<SanctionTarget> targets = batch.userIds().stream()
                .map(user -> SanctionTarget.of(user, undo.note()))
                .toList();
        List<ImposeResult> results = sanctions.imposeAll(moderator, targets, options, null);
        return new Undone(
                ImposeResult.imposedAmong(results)
                        .map(ban -> ban.sanction().userId())
                        .toList(),
                Stream.concat(failed, Failed.among(results)).toList(),
                batch.hasMore());
    }

    /** A slip in an exception would ban the person whom it was meant to spare. */
    private void requireWellFormed(Set<UserId> except) {
        if (!people.malformed(except.stream()).isEmpty()) {
            throw ApiException.malformedId("except_user_ids");
        }
    }
}
