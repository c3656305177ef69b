package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/members")
public class InternalMemberResource {
    private final AuditDetails details;

    InternalMemberResource(AuditDetails details) {
        this.details = details;
    }

    @POST
    @Path("/audit-details")
    public List<AuditDetail> auditDetails(List<String> ids) {
        return details.find(ids);
    }
}
