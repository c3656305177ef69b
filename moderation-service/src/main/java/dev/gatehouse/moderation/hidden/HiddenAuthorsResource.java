package dev.gatehouse.moderation.hidden;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/channels/{cid}/hidden-users")
@Produces(MediaType.APPLICATION_JSON)
public class HiddenAuthorsResource {
    private final HiddenUsers hidden;

    HiddenAuthorsResource(HiddenUsers hidden) {
        this.hidden = hidden;
    }

    public record PageOfAuthors(
            @Nullable List<UserId> authorIds, @Nullable UserId viewerId) implements RequestBody {}

    @POST
    public HiddenUsersResource.Hidden among(@Context Caller caller, @RestPath ChannelRef cid, PageOfAuthors request) {
        List<UserId> authors = request.authorIds();
        return new HiddenUsersResource.Hidden(
                hidden.among(caller, cid, request.viewerId(), Fields.batchOrEmpty("author_ids", authors)));
    }
}
