package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/me")
@Produces(MediaType.APPLICATION_JSON)
public class AppellantResource {
    private final OwnPenalties penalties;
    private final AppealIntake intake;
    private final QueryParameters query;

    AppellantResource(OwnPenalties penalties, AppealIntake intake, QueryParameters query) {
        this.penalties = penalties;
        this.intake = intake;
        this.query = query;
    }

    record ListQuery(
            @Nullable String sanctionId,
            @Nullable String cursor,
            @Nullable Long limit) {}

    public record AppealRequest(
            @Nullable String sanctionId, @Nullable String text) implements RequestBody {}

    public record SanctionPage(
            List<PenaltyView> sanctions,
            boolean hasMore,
            @Nullable String nextCursor) {}

    public record Envelope(Appeal.OwnView appeal) {}

    @GET
    @Path("/sanctions")
    public SanctionPage sanctions(@Context Caller caller, @Context UriInfo uri) {
        ListQuery asked = query.read(uri, ListQuery.class);
        SanctionId named =
                asked.sanctionId() == null ? null : new SanctionId(Fields.id("sanction_id", asked.sanctionId()));
        Page<PenaltyView> page = penalties.list(
                caller.id(), named, new Pager("sanctions of " + caller.id().value(), asked.cursor(), asked.limit()));
        return new SanctionPage(page.items(), page.hasMore(), page.nextCursor());
    }

    @POST
    @Path("/appeals/create")
    public Envelope appeal(@Context Caller caller, @Context Idempotency idempotency, AppealRequest request) {
        return new Envelope(intake.create(
                caller.id(),
                new SanctionId(Fields.id("sanction_id", request.sanctionId())),
                Fields.requiredText("text", request.text(), Limits.COMMENT_CHARACTERS),
                idempotency.keyFor(request)));
    }
}
