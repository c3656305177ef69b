package dev.gatehouse.workspace.admission;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.MembershipQuery;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.command.CommandLog;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestQuery;

@Internal
@Path("/internal/admission")
public class InternalAdmissionResource {
    private final InviteAdmission admission;
    private final CommandLog commands;

    InternalAdmissionResource(InviteAdmission admission, CommandLog commands) {
        this.commands = commands;
        this.admission = admission;
    }

    @POST
    @Path("/join")
    public List<Decided> join(@RestQuery boolean shared, List<JoinCommand> batch) {
        return commands.executeAll(batch, shared, () -> admission.join(batch, shared));
    }

    @POST
    @Path("/membership")
    public WorkspaceView membership(MembershipQuery query) {
        return admission.membership(query.actor(), query.workspaceId()).orElseThrow(AccessPolicy::notAMember);
    }

    @POST
    @Path("/orphans")
    public Set<InviteId> orphans(List<InviteTerms> invites) {
        return admission.orphans(invites);
    }

    @POST
    @Path("/preview")
    public WorkspaceView preview(InviteTerms invite) {
        return admission.preview(invite);
    }
}
