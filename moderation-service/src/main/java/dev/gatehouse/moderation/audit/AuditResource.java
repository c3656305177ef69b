package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.moderation.download.FileFormat;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces/{wid}/moderation-log")
public class AuditResource {
    private final AuditReader reader;
    private final AuditExport export;
    private final QueryParameters query;

    AuditResource(AuditReader reader, AuditExport export, QueryParameters query) {
        this.reader = reader;
        this.export = export;
        this.query = query;
    }

    @POST
    @Path("/list")
    @Produces(MediaType.APPLICATION_JSON)
    public EntryPage list(@Context Caller caller, @RestPath WorkspaceId wid, AuditQuery request) {
        return reader.page(caller, wid, request);
    }

    @GET
    @Path("/export")
    public Response export(@Context Caller caller, @RestPath WorkspaceId wid, @Context UriInfo uri) {
        FileFormat format = query.read(uri, FileFormat.Choice.class).orCsv();
        Stream<List<EntryView>> batches = reader.batches(caller, wid, query.read(uri, AuditQuery.class));
        return format.attach("moderation-log-" + wid.value(), out -> export.write(format, batches, out));
    }
}
