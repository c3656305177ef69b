package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SanctionSearch;
import dev.gatehouse.contract.internal.UnbanCommand;
import dev.gatehouse.contract.internal.UpdateCommand;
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
    private final RestrictionUpdates updates;
    private final Unbans unbans;
    private final RestrictionSearch search;
    private final BanPreviews previews;

    InternalRestrictionResource(
            Restrictions restrictions,
            CommandLog commands,
            RestrictionStore store,
            SharedImpositions shared,
            RestrictionUpdates updates,
            Unbans unbans,
            RestrictionSearch search,
            BanPreviews previews) {
        this.previews = previews;
        this.shared = shared;
        this.store = store;
        this.restrictions = restrictions;
        this.commands = commands;
        this.updates = updates;
        this.unbans = unbans;
        this.search = search;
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
    @Path("/preview")
    public BanPreview.Result preview(BanPreview preview) {
        return previews.of(preview);
    }

    @POST
    @Path("/lift")
    public Outcome lift(LiftCommand command) {
        return commands.execute(command.id(), () -> restrictions.lift(command));
    }

    @POST
    @Path("/update")
    public Outcome update(UpdateCommand command) {
        return commands.execute(command.id(), () -> updates.update(command));
    }

    @POST
    @Path("/unban")
    public Outcome unban(UnbanCommand command) {
        return commands.execute(command.id(), () -> unbans.unban(command));
    }

    @POST
    @Path("/search")
    public List<SanctionId> search(SanctionSearch wanted) {
        return search.find(wanted);
    }

    @POST
    @Path("/list")
    public List<Restriction> list(Restriction.After position) {
        return store.page(position.id());
    }
}
