package dev.gatehouse.workspace.admission;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.profile.ProvidedProfile;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class AdmissionResource {
    private final DirectAdmission admission;

    AdmissionResource(DirectAdmission admission) {
        this.admission = admission;
    }

    public record AddRequest(@Nullable List<Entry> members) implements RequestBody {}

    public record Entry(
            @Nullable UserId userId,
            @Nullable Role role,
            @Nullable String displayName,
            @Nullable String email) {

        // A blank name or address counts as absent, because exports from other systems often use "" for unknown values.
        DirectAdmission.Newcomer toNewcomer(String field) {
            ProvidedProfile who = new ProvidedProfile(
                    Fields.required(field + ".user_id", userId),
                    displayName == null || displayName.isBlank()
                            ? null
                            : Name.parse(field + ".display_name", displayName).text(),
                    email == null || email.isBlank() ? null : Fields.email(field + ".email", email));
            return new DirectAdmission.Newcomer(who, requireNonNullElse(role, Role.MEMBER));
        }
    }

    @POST
    @Path("/{wid}/members/add")
    public DirectAdmission.Result add(
            @Context Caller caller, @Context Idempotency idempotency, @RestPath WorkspaceId wid, AddRequest request) {
        List<Entry> entries = Fields.batch("members", request.members());
        return admission.add(
                caller.actor(),
                wid,
                IntStream.range(0, entries.size())
                        .mapToObj(i -> entries.get(i).toNewcomer("members[" + i + "]"))
                        .toList(),
                idempotency.keyFor(request));
    }
}
