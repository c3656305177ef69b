package dev.gatehouse.workspace.authzen;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.paging.Page;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/access/v1/search")
@Produces(MediaType.APPLICATION_JSON)
public class SearchResource {
    private final Searches searches;

    SearchResource(Searches searches) {
        this.searches = searches;
    }

    /** AuthZEN marks the last page with an empty token. */
    public record Results<T>(NextPage page, List<T> results) {
        Results(Page<T> found) {
            this(new NextPage(requireNonNullElse(found.nextCursor(), "")), found.items());
        }
    }

    public record NextPage(String nextToken) {}

    public record Entity(String type, String id, @Nullable Properties properties) {}

    public record Properties(String externalId) {}

    @POST
    @Path("/subject")
    public Results<Entity> subjects(@Context Caller caller, SearchRequest request) {
        return new Results<>(searches.subjects(caller.actor(), request).map(user -> entity(Evaluator.USER, user)));
    }

    @POST
    @Path("/resource")
    public Results<Entity> resources(@Context Caller caller, SearchRequest request) {
        return new Results<>(
                searches.resources(caller.actor(), request).map(found -> entity(request.resourceType(), found)));
    }

    @POST
    @Path("/action")
    public Results<Evaluation.Verb> actions(@Context Caller caller, SearchRequest request) {
        return new Results<>(searches.actions(caller.actor(), request).map(action -> new Evaluation.Verb(action.id())));
    }

    private static Entity entity(String type, Candidates.Candidate found) {
        return new Entity(type, found.id(), found.externalId() == null ? null : new Properties(found.externalId()));
    }
}
