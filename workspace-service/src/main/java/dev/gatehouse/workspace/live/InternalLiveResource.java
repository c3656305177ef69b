package dev.gatehouse.workspace.live;

import dev.gatehouse.contract.internal.KickCommand;
import dev.gatehouse.contract.internal.ListenRequest;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.workspace.channel.ChannelMemberships;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/live")
public class InternalLiveResource {
    private final Listeners listeners;
    private final ChannelMemberships memberships;

    InternalLiveResource(Listeners listeners, ChannelMemberships memberships) {
        this.listeners = listeners;
        this.memberships = memberships;
    }

    @POST
    @Path("/open")
    public Scope open(ListenRequest request) {
        return listeners.open(request);
    }

    @POST
    @Path("/check")
    public List<Visibility> check(List<VisibilityQuestion> questions) {
        return listeners.check(questions);
    }

    @POST
    @Path("/kick")
    public Success kick(KickCommand command) {
        memberships.kick(command.actor(), command.channel(), command.userId());
        return Success.OK;
    }
}
