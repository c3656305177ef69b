package dev.gatehouse.moderation.hidden;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/hidden-users")
@Produces(MediaType.APPLICATION_JSON)
public class HiddenUsersResource {
    private final HiddenUsers hidden;
    private final QueryParameters query;

    HiddenUsersResource(HiddenUsers hidden, QueryParameters query) {
        this.hidden = hidden;
        this.query = query;
    }

    record Viewer(@Nullable UserId viewerId) {}

    public record Hidden(List<UserId> userIds) {}

    @GET
    public Response list(
            @Context Caller caller,
            @RestPath WorkspaceId wid,
            @Context UriInfo uri,
            @RestHeader(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
        List<UserId> users =
                hidden.all(caller, wid, query.read(uri, Viewer.class).viewerId());
        // No id can hold a NUL, so two different lists never give the same text.
        String tag = '"' + Sha256.hex(users.stream().map(UserId::value).collect(Collectors.joining("\0"))) + '"';
        boolean unchanged =
                known != null && (known.contains(tag) || known.strip().equals("*"));
        return (unchanged ? Response.notModified() : Response.ok(new Hidden(users)))
                .header(HttpHeaders.ETAG, tag)
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .build();
    }
}
