package dev.gatehouse.workspace.member;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.rest.UserRequest;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.naming.Name;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class MemberResource {
    private final Memberships memberships;
    private final MemberListing listing;
    private final MemberLookup lookup;

    MemberResource(Memberships memberships, MemberListing listing, MemberLookup lookup) {
        this.memberships = memberships;
        this.listing = listing;
        this.lookup = lookup;
    }

    public record RoleRequest(
            @Nullable UserId userId, @Nullable Role role) implements RequestBody {}

    public record ProfileRequest(
            @Nullable UserId userId, @Nullable String displayNameOverride) implements RequestBody {}

    public record RemoveRequest(
            @Nullable UserId userId, @Nullable String reason) implements RequestBody {}

    @POST
    @Path("/{wid}/members/list")
    public Response list(@Context Caller caller, @RestPath WorkspaceId wid, ListRequest request) {
        return listing.list(caller.actor(), wid, request);
    }

    @POST
    @Path("/{wid}/members/get")
    public MemberLookup.Person get(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        return lookup.get(caller.actor(), wid, request.target());
    }

    @POST
    @Path("/{wid}/members/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, RemoveRequest request) {
        memberships.remove(
                caller.actor(),
                wid,
                Fields.required("user_id", request.userId()),
                Fields.reason("reason", request.reason()));
        return Success.OK;
    }

    @POST
    @Path("/{wid}/members/update-role")
    public Success updateRole(@Context Caller caller, @RestPath WorkspaceId wid, RoleRequest request) {
        UserId user = Fields.required("user_id", request.userId());
        memberships.changeRole(caller.actor(), wid, user, Fields.required("role", request.role()));
        return Success.OK;
    }

    @POST
    @Path("/{wid}/members/update-profile")
    public Success updateProfile(@Context Caller caller, @RestPath WorkspaceId wid, ProfileRequest request) {
        String field = "display_name_override";
        String name = Fields.required(field, request.displayNameOverride());
        memberships.rename(
                caller.actor(),
                wid,
                requireNonNullElse(request.userId(), caller.id()),
                Text.trim(name).isEmpty() ? null : Name.parse(field, name));
        return Success.OK;
    }

    @POST
    @Path("/{wid}/leave")
    public Success leave(@Context Caller caller, @RestPath WorkspaceId wid) {
        memberships.leave(caller.actor(), wid);
        return Success.OK;
    }

    @POST
    @Path("/{wid}/transfer-ownership")
    public Success transferOwnership(@Context Caller caller, @RestPath WorkspaceId wid, UserRequest request) {
        memberships.transferOwnership(caller.actor(), wid, request.target());
        return Success.OK;
    }
}
