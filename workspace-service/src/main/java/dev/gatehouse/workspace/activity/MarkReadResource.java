package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.workspace.access.ChannelAccess;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/channels/{cid}")
@Produces(MediaType.APPLICATION_JSON)
public class MarkReadResource {
    private final ChannelAccess access;
    private final ActivityBatcher batcher;

    MarkReadResource(ChannelAccess access, ActivityBatcher batcher) {
        this.access = access;
        this.batcher = batcher;
    }

    public record MarkRequest(@Nullable OpaqueId messageId) implements RequestBody {}

    @POST
    @Path("/mark-read")
    public Success markRead(@Context Caller caller, @RestPath ChannelRef cid, MarkRequest request) {
        OpaqueId message = ActivityReport.checked("message_id", request.messageId());
        ChannelId channel =
                access.require(caller.actor(), cid, ChannelAction.MARK_READ).channel();
        batcher.record(List.of(new Activity.Read(ChannelRef.of(channel), message, caller.id())));
        return Success.OK;
    }
}
