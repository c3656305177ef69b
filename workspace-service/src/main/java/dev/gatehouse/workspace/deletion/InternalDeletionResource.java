package dev.gatehouse.workspace.deletion;

import dev.gatehouse.contract.internal.Deleted;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Internal
@Path("/internal/deletions")
public class InternalDeletionResource {
    private final DeletionNotices notices;

    InternalDeletionResource(DeletionNotices notices) {
        this.notices = notices;
    }

    @POST
    @Path("/{reader}/unconfirmed")
    public Deleted unconfirmed(@RestPath String reader) {
        return notices.page(reader);
    }

    @POST
    @Path("/{reader}/confirm")
    public void confirm(@RestPath String reader, Deleted deleted) {
        notices.confirm(reader, deleted);
    }
}
