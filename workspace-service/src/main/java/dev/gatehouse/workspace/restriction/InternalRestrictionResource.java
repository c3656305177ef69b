package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.workspace.command.CommandLog;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/restrictions")
public class InternalRestrictionResource {
    private final Restrictions restrictions;
    private final CommandLog commands;
    private final RestrictionStore store;

    InternalRestrictionResource(Restrictions restrictions, CommandLog commands, RestrictionStore store) {
        this.store = store;
        this.restrictions = restrictions;
        this.commands = commands;
    }

    @POST
    @Path("/impose")
    public Outcome impose(ImposeCommand command) {
        return commands.execute(command.id(), () -> restrictions.impose(command));
    }

    @POST
    @Path("/lift")
    public Outcome lift(LiftCommand command) {
        return commands.execute(command.id(), () -> restrictions.lift(command));
    }

    @POST
    @Path("/list")
    public List<Restriction> list(Restriction.After position) {
        return store.page(position.id());
    }
}
