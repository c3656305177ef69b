package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ProfileQuery;
import dev.gatehouse.contract.internal.UserProfile;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.kit.rest.Success;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/profiles")
public class InternalProfileResource {
    private final Profiles profiles;

    InternalProfileResource(Profiles profiles) {
        this.profiles = profiles;
    }

    @POST
    @Path("/record")
    public Success record(List<Caller> callers) {
        return new Success(profiles.tryRecord(callers));
    }

    @POST
    @Path("/lookup")
    public List<UserProfile> lookup(ProfileQuery query) {
        return profiles.visibleTo(query);
    }
}
