package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.workspace.search.SearchRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class UserResource {
    private final Users users;
    private final QueryParameters query;

    UserResource(Users users, QueryParameters query) {
        this.users = users;
        this.query = query;
    }

    public record Me(Users.Self user) {}

    public record UserPage(
            List<Users.UserView> users,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @GET
    @Path("/me")
    public Me me(@Context Caller caller) {
        return new Me(users.self(caller.actor()));
    }

    @GET
    @Path("/v1/admin/users")
    public UserPage list(@Context Caller caller, @Context UriInfo uri) {
        Page<Users.UserView> page = users.find(caller.actor(), query.read(uri, SearchRequest.class));
        return new UserPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
