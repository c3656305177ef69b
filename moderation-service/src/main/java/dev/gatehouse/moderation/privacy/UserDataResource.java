package dev.gatehouse.moderation.privacy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/* The path is PlatformResource's too. A longer one would hide that class's routes under /users. */
@Path("/v1/admin")
@Produces(MediaType.APPLICATION_JSON)
public class UserDataResource {
    private final UserExports exports;
    private final UserErasures erasures;

    UserDataResource(UserExports exports, UserErasures erasures) {
        this.exports = exports;
        this.erasures = erasures;
    }

    public record Envelope(UserErasures.View erasure) {}

    @GET
    @Path("/users/{userId}/export")
    public Response export(@Context Caller caller, @RestPath String userId) {
        return OwnExportResource.download(exports.ofOther(caller, Fields.user("user_id", userId)));
    }

    @POST
    @Path("/users/{userId}/erase")
    public Response erase(@Context Caller caller, @RestPath String userId) {
        try {
            return Response.ok(new Envelope(erasures.erase(caller, Fields.user("user_id", userId))))
                    .build();
        } catch (ApiException refusal) {
            if (refusal.reason() != Reason.LAST_OWNER) {
                throw refusal;
            }
            // The caller lacks no right, so this reason is a conflict here, although it is a 403 on every other route.
            return Response.status(Response.Status.CONFLICT)
                    .entity(Dialect.PLATFORM.errorBody(refusal))
                    .build();
        }
    }

    @GET
    @Path("/users/{userId}/erasure")
    public Envelope status(@Context Caller caller, @RestPath String userId) {
        return new Envelope(erasures.status(caller, Fields.user("user_id", userId)));
    }
}
