package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.RemoveCommand;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.kit.rest.UserRequest;
import dev.gatehouse.workspace.command.CommandLog;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/members")
public class InternalMemberResource {
    private final AuditDetails details;
    private final CommandLog commands;
    private final Memberships memberships;
    private final PastAndPresentWorkspaces workspaces;

    InternalMemberResource(
            AuditDetails details, CommandLog commands, Memberships memberships, PastAndPresentWorkspaces workspaces) {
        this.workspaces = workspaces;
        this.details = details;
        this.commands = commands;
        this.memberships = memberships;
    }

    @POST
    @Path("/audit-details")
    public List<AuditDetail> auditDetails(List<String> ids) {
        return details.find(ids);
    }

    @POST
    @Path("/workspaces")
    public List<WorkspaceId> workspacesOf(UserRequest user) {
        return workspaces.of(user.target());
    }

    @POST
    @Path("/remove")
    public Outcome remove(RemoveCommand command) {
        return commands.execute(command, () -> memberships.remove(command));
    }
}
