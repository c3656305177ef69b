package dev.gatehouse.moderation.ban;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.moderation.banimport.ImportUndo;
import dev.gatehouse.moderation.sanction.LiftNote;
import dev.gatehouse.moderation.sanction.LiftRequest;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.Moderators;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/bans")
@Produces(MediaType.APPLICATION_JSON)
public class UnbanResource {

    private final Moderators moderators;
    private final Liftings liftings;
    private final ImportUndo imports;

    UnbanResource(Moderators moderators, Liftings liftings, ImportUndo imports) {
        this.imports = imports;
        this.moderators = moderators;
        this.liftings = liftings;
    }

    /** {@code restored} is there if the request had {@code restore_membership}. */
    public record Removed(boolean success, @Nullable Boolean restored) {}

    public record BulkRemoved(List<UserId> lifted, List<UserId> restored, List<Failed> failed, boolean hasMore) {}

    @POST
    @Path("/remove")
    public Removed remove(@Context Caller caller, @RestPath WorkspaceId wid, LiftRequest request) {
        UserId user = request.target();
        LiftNote note = request.note();
        Moderator moderator = moderators.inWorkspace(caller, wid);
        Liftings.Unbanned result = liftings.unban(moderator, List.of(user), request.restores(), note);
        if (result.lifted().isEmpty()) {
            throw SanctionKind.BAN.notInForce();
        }
        return new Removed(
                true,
                request.restoreMembership() == null ? null : !result.restored().isEmpty());
    }

    @POST
    @Path("/bulk-remove")
    public BulkRemoved removeMany(@Context Caller caller, @RestPath WorkspaceId wid, LiftRequest request) {
        String importId = request.targetImport();
        LiftNote note = request.note();
        if (importId != null) {
            ImportUndo.Batch batch =
                    imports.undo(moderators.inWorkspace(caller, wid), importId, request.restores(), note);
            return result(batch.users(), batch.result(), batch.hasMore());
        }
        List<UserId> users = request.targets();
        return result(
                users, liftings.unban(moderators.inWorkspace(caller, wid), users, request.restores(), note), false);
    }

    private static BulkRemoved result(List<UserId> users, Liftings.Unbanned result, boolean hasMore) {
        return new BulkRemoved(
                users.stream().filter(result.lifted()::contains).toList(),
                result.restored(),
                users.stream()
                        .filter(user -> !result.lifted().contains(user))
                        .map(user -> new Failed(user, Reason.BAN_NOT_FOUND))
                        .toList(),
                hasMore);
    }
}
