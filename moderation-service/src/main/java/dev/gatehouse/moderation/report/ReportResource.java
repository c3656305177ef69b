package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;

@Path("/workspaces/{wid}/reports")
@Produces(MediaType.APPLICATION_JSON)
public class ReportResource {
    private final ReportIntake intake;

    ReportResource(ReportIntake intake) {
        this.intake = intake;
    }

    public record Envelope(Report.View report) {}

    @POST
    @Path("/create")
    public Envelope create(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            ReportRequest request) {
        return new Envelope(intake.file(caller, wid, request, idempotency.keyFor(request)));
    }
}
