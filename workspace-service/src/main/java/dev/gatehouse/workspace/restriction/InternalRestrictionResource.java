package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.internal.Decided;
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
    private final SharedImpositions shared;

    InternalRestrictionResource(
            Restrictions restrictions, CommandLog commands, RestrictionStore store, SharedImpositions shared) {
        this.shared = shared;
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
    @Path("/impose-shared")
    public List<Decided> imposeShared(List<ImposeCommand> batch) {
        return shared.impose(batch);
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
