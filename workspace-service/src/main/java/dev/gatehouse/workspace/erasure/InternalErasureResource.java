package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.EraseCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.userdata.Erasures;
import dev.gatehouse.workspace.command.CommandLog;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/erasures")
public class InternalErasureResource {
    private final ErasureStart start;
    private final CommandLog commands;
    private final Erasures erasures;

    InternalErasureResource(ErasureStart start, CommandLog commands, Erasures erasures) {
        this.erasures = erasures;
        this.start = start;
        this.commands = commands;
    }

    @POST
    @Path("/authorize")
    public Success authorize(Actor actor) {
        start.authorize(actor);
        return Success.OK;
    }

    @POST
    @Path("/begin")
    public Outcome begin(EraseCommand command) {
        return commands.execute(command, () -> start.begin(command));
    }

    @POST
    @Path("/list")
    public List<Erasure> list(Erasure.After position) {
        return erasures.after(position.userId());
    }
}
