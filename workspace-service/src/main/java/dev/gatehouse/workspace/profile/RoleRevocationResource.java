package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.event.RoleRevocationEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/admin/users/{userId}/revoke-roles")
@Produces(MediaType.APPLICATION_JSON)
public class RoleRevocationResource {
    private final RoleRevocations revocations;

    RoleRevocationResource(RoleRevocations revocations) {
        this.revocations = revocations;
    }

    public record Revocation(UserId userId, Instant revokedAt) {}

    @POST
    public Revocation revoke(@Context Caller caller, @RestPath String userId) {
        RoleRevocationEvent revoked = revocations.revoke(caller.actor(), Fields.user("user_id", userId));
        return new Revocation(revoked.userId(), revoked.revokedAt());
    }
}
