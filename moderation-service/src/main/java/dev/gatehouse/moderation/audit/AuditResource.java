package dev.gatehouse.moderation.audit;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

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

    record ExportOptions(AuditExport.@Nullable Format format) {}

    @POST
    @Path("/list")
    @Produces(MediaType.APPLICATION_JSON)
    public EntryPage list(@Context Caller caller, @RestPath WorkspaceId wid, AuditQuery request) {
        return reader.page(caller, wid, request);
    }

    @GET
    @Path("/export")
    public Response export(@Context Caller caller, @RestPath WorkspaceId wid, @Context UriInfo uri) {
        AuditExport.Format format =
                requireNonNullElse(query.read(uri, ExportOptions.class).format(), AuditExport.Format.CSV);
        Stream<List<EntryView>> batches = reader.batches(caller, wid, query.read(uri, AuditQuery.class));
        StreamingOutput file = out -> export.write(format, batches, out);
        return Response.ok(file, format.contentType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"moderation-log-" + wid.value() + "." + format.wireName() + "\"")
                .build();
    }
}
