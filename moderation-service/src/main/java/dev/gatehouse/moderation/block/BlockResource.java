package dev.gatehouse.moderation.block;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.rest.UserRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces/{wid}/blocks")
@Produces(MediaType.APPLICATION_JSON)
public class BlockResource {
    private final Blocks blocks;

    BlockResource(Blocks blocks) {
        this.blocks = blocks;
    }

    public record BlockList(List<Blocks.BlockView> blocks) {}

    @POST
    @Path("/create")
    public Success create(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath WorkspaceId wid, UserRequest request) {
        blocks.block(caller, wid, request.target(), idempotency.keyFor(request));
        return Success.OK;
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        blocks.unblock(caller, wid, request.target());
        return Success.OK;
    }

    @GET
    @Path("/list")
    public BlockList list(@Context Caller caller, @RestPath WorkspaceId wid) {
        return new BlockList(blocks.list(caller, wid));
    }
}
