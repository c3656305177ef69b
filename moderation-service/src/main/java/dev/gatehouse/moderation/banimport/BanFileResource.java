package dev.gatehouse.moderation.banimport;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.moderation.banfile.ReadOptions;
import dev.gatehouse.moderation.download.FileFormat;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.runtime.input.FieldNames;
import dev.gatehouse.runtime.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/bans")
public class BanFileResource {
    private final Imports imports;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final QueryParameters query;
    private final Json json;
    private final Clock clock;

    BanFileResource(
            Imports imports,
            ActiveSanctions active,
            WorkspaceService workspaces,
            QueryParameters query,
            Json json,
            Clock clock) {
        this.imports = imports;
        this.active = active;
        this.workspaces = workspaces;
        this.query = query;
        this.json = json;
        this.clock = clock;
    }

    record Mode(@Nullable Boolean dryRun) {}

    public record Envelope(@JsonProperty("import") ImportView started) {}

    public record ImportPage(
            List<ImportView> imports,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/import")
    @Produces(MediaType.APPLICATION_JSON)
    public Envelope upload(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            @Context UriInfo uri,
            @Context ServerRequestContext request)
            throws IOException {
        MediaType type = contentType(request);
        if (type.getType().equalsIgnoreCase("multipart")) {
            throw Reason.UNSUPPORTED_MEDIA_TYPE.because(
                    "Send the file itself as the body, not a form. With curl, that is --data-binary @file.");
        }
        ReadOptions options = query.read(uri, ReadOptions.class)
                .validated(type.getParameters().get(MediaType.CHARSET_PARAMETER));
        InputStream body = request.getInputStream();
        return new Envelope(
                isDryRun(uri)
                        ? imports.preview(caller, wid, options, body)
                        : imports.start(caller, wid, options, body, idempotency));
    }

    @POST
    @Path("/imports/list")
    @Produces(MediaType.APPLICATION_JSON)
    public ImportPage list(@Context Caller caller, @RestPath WorkspaceId wid, PageRequest request) {
        Page<ImportView> page = imports.list(caller, wid, request);
        return new ImportPage(page.items(), page.hasMore(), page.nextCursor());
    }

    @GET
    @Path("/export")
    public Response export(@Context Caller caller, @RestPath WorkspaceId wid, @Context UriInfo uri) {
        FileFormat format = query.read(uri, FileFormat.Choice.class).orCsv();
        workspaces.authorize(caller, wid, Action.READ_MODERATION);
        Stream<List<BanExport.Entry>> batches = BanExport.batches(active, wid, caller.id());
        return format.attach(
                "bans-" + wid.value(), out -> BanExport.writer(json, clock).write(format, batches, out));
    }

    /** The format is told from the content, so a header that cannot be parsed is as good as none. */
    private static MediaType contentType(ServerRequestContext request) {
        try {
            return MediaType.valueOf(requireNonNullElse(
                    request.getRequestHeaders().getHeaderString(HttpHeaders.CONTENT_TYPE), MediaType.WILDCARD));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return MediaType.WILDCARD_TYPE;
        }
    }

    private boolean isDryRun(UriInfo uri) {
        Mode mode = query.read(uri, Mode.class);
        if (mode.dryRun() != null) {
            return mode.dryRun();
        }
        // Other parameters count as absent without a value, but a bare ?dry_run can only mean yes.
        return uri.getQueryParameters().keySet().stream()
                .anyMatch(name -> FieldNames.bare(name).equals("dryrun"));
    }
}
