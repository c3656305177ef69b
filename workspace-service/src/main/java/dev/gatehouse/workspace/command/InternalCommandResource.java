package dev.gatehouse.workspace.command;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Internal
@Path("/internal/commands")
public class InternalCommandResource {
    private final CommandLog commands;

    InternalCommandResource(CommandLog commands) {
        this.commands = commands;
    }

    @POST
    @Path("/{id}/resolve")
    public Outcome resolve(@RestPath String id) {
        return commands.resolve(new CommandId(id));
    }

    @POST
    @Path("/watermark")
    public void advance(SettledWatermark watermark) {
        commands.advance(watermark);
    }
}
