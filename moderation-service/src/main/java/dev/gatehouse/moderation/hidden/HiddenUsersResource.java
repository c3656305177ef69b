package dev.gatehouse.moderation.hidden;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.moderation.block.Blocks;
import dev.gatehouse.moderation.query.QueryParameters;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/hidden-users")
@Produces(MediaType.APPLICATION_JSON)
public class HiddenUsersResource {
    private final WorkspaceService workspaces;
    private final Blocks blocks;
    private final ActiveSanctions sanctions;
    private final QueryParameters query;

    HiddenUsersResource(WorkspaceService workspaces, Blocks blocks, ActiveSanctions sanctions, QueryParameters query) {
        this.workspaces = workspaces;
        this.blocks = blocks;
        this.sanctions = sanctions;
        this.query = query;
    }

    record Viewer(@Nullable UserId viewerId) {}

    public record HiddenUsers(List<UserId> userIds) {}

    @GET
    public HiddenUsers list(@Context Caller caller, @RestPath WorkspaceId wid, @Context UriInfo uri) {
        UserId viewer = requireNonNullElse(query.read(uri, Viewer.class).viewerId(), caller.id());
        Actor actor =
                workspaces.authorize(caller, wid, Action.READ_HIDDEN_USERS).actorOr(caller.actor());
        // Blocks are private, so even a platform admin may not ask for another user.
        if (!viewer.equals(caller.id()) && !actor.platformService()) {
            throw Reason.INSUFFICIENT_ROLE.because("Only platform-service may pass another user's viewer_id.");
        }
        return new HiddenUsers(
                Stream.concat(blocks.blockedBy(viewer, wid).stream(), sanctions.hiddenAuthors(wid).stream())
                        .distinct()
                        .sorted(Comparator.comparing(UserId::value))
                        .toList());
    }
}
