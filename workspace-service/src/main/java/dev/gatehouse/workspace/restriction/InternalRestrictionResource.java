package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.internal.BanPreview;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SanctionSearch;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.workspace.command.CommandLog;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

@Internal
@Path("/internal/restrictions")
public class InternalRestrictionResource {
    private final Impositions impositions;
    private final CommandLog commands;
    private final RestrictionStore store;
    private final RestrictionUpdates updates;
    private final Lifts lifts;
    private final RestrictionSearch search;
    private final BanPreviews previews;

    InternalRestrictionResource(
            Impositions impositions,
            CommandLog commands,
            RestrictionStore store,
            RestrictionUpdates updates,
            Lifts lifts,
            RestrictionSearch search,
            BanPreviews previews) {
        this.previews = previews;
        this.store = store;
        this.impositions = impositions;
        this.commands = commands;
        this.updates = updates;
        this.lifts = lifts;
        this.search = search;
    }

    @POST
    @Path("/impose")
    public List<Decided> impose(@RestQuery boolean shared, List<ImposeCommand> batch) {
        return commands.executeAll(batch, shared, () -> impositions.impose(batch, shared));
    }

    @POST
    @Path("/preview")
    public BanPreview.Result preview(BanPreview preview) {
        return previews.of(preview);
    }

    @POST
    @Path("/lift")
    public List<Decided> lift(@RestQuery boolean shared, List<LiftCommand> batch) {
        return commands.executeAll(batch, shared, () -> lifts.lift(batch, shared));
    }

    @POST
    @Path("/update")
    public Outcome update(UpdateCommand command) {
        return commands.execute(command, () -> updates.update(command));
    }

    @POST
    @Path("/search")
    public Stretch<SanctionId> search(SanctionSearch wanted) {
        return search.find(wanted);
    }

    @POST
    @Path("/list")
    public List<Restriction> list(Restriction.After position) {
        return store.page(position.id());
    }
}
