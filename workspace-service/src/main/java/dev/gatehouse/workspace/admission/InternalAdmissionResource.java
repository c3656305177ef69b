package dev.gatehouse.workspace.admission;

import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.workspace.access.AccessPolicy;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/admission")
public class InternalAdmissionResource {
    private final InviteAdmission admission;
    private final SharedJoins shared;

    InternalAdmissionResource(InviteAdmission admission, SharedJoins shared) {
        this.shared = shared;
        this.admission = admission;
    }

    @POST
    @Path("/join")
    public Outcome join(JoinCommand command) {
        return admission.join(List.of(command)).get(0);
    }

    @POST
    @Path("/join-many")
    public List<Outcome> joinMany(List<JoinCommand> commands) {
        return admission.join(commands);
    }

    @POST
    @Path("/join-shared")
    public List<Decided> joinShared(List<JoinCommand> commands) {
        return shared.join(commands);
    }

    @POST
    @Path("/membership")
    public WorkspaceView membership(MembershipQuery query) {
        return admission.membership(query.actor(), query.workspaceId()).orElseThrow(AccessPolicy::notAMember);
    }

    @POST
    @Path("/preview")
    public WorkspaceView preview(InviteTerms invite) {
        return admission.preview(invite);
    }
}
