package dev.gatehouse.moderation.hidden;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.kit.paging.StreamedJson;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/hidden-users")
@Produces(MediaType.APPLICATION_JSON)
public class HiddenUsersResource {
    private final HiddenUsers hidden;
    private final QueryParameters query;
    private final ObjectMapper mapper;

    HiddenUsersResource(HiddenUsers hidden, QueryParameters query, ObjectMapper mapper) {
        this.hidden = hidden;
        this.query = query;
        this.mapper = mapper;
    }

    record Viewer(@Nullable UserId viewerId) {}

    public record Hidden(Iterable<UserId> userIds) {}

    @GET
    public Response list(
            @Context Caller caller,
            @RestPath WorkspaceId wid,
            @Context UriInfo uri,
            @RestHeader(HttpHeaders.IF_NONE_MATCH) @Nullable String known) {
        Supplier<Stream<List<UserId>>> users =
                hidden.all(caller, wid, query.read(uri, Viewer.class).viewerId());
        // The tag is made first, so after a change in between, the client's next request gets the list again.
        String tag = tagOf(users.get());
        boolean unchanged =
                known != null && (known.contains(tag) || known.strip().equals("*"));
        return (unchanged ? Response.notModified() : Response.ok(StreamedJson.of(mapper, users.get(), Hidden::new)))
                .header(HttpHeaders.ETAG, tag)
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .build();
    }

    private static String tagOf(Stream<List<UserId>> batches) {
        MessageDigest digest = Sha256.digest();
        // No id can hold a NUL, so two different lists never give the same bytes.
        batches.flatMap(List::stream).forEach(user -> digest.update((user.value() + '\0').getBytes(UTF_8)));
        return '"' + HexFormat.of().formatHex(digest.digest()) + '"';
    }
}
