package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/me/reports")
@Produces(MediaType.APPLICATION_JSON)
public class OwnReportResource {
    private final OwnReports reports;
    private final QueryParameters query;

    OwnReportResource(OwnReports reports, QueryParameters query) {
        this.reports = reports;
        this.query = query;
    }

    public record ReportPage(
            List<Report.View> reports,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @GET
    public ReportPage list(@Context Caller caller, @Context UriInfo uri) {
        Page<Report.View> page = reports.list(caller.id(), query.read(uri, PageRequest.class));
        return new ReportPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
