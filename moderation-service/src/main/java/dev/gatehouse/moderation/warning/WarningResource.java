package dev.gatehouse.moderation.warning;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.moderation.review.UserListRequest;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/warnings")
@Produces(MediaType.APPLICATION_JSON)
public class WarningResource {
    private final Warnings warnings;

    WarningResource(Warnings warnings) {
        this.warnings = warnings;
    }

    public record CreateRequest(
            @Nullable UserId userId,
            @Nullable String reason,
            @JsonUnwrapped SanctionFields fields) implements RequestBody {}

    public record RemoveRequest(
            @Nullable String warningId, @Nullable String reason) implements RequestBody {}

    public record Envelope(Warning.View warning) {}

    public record WarningPage(
            List<Warning.View> warnings,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/create")
    public Envelope create(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            CreateRequest request) {
        return new Envelope(warnings.create(
                caller,
                wid,
                Fields.required("user_id", request.userId()),
                WarningTerms.of(request.reason(), request.fields()),
                idempotency.keyFor(request)));
    }

    @POST
    @Path("/list")
    public WarningPage list(@Context Caller caller, @RestPath WorkspaceId wid, UserListRequest request) {
        Page<Warning.View> page = warnings.list(caller, wid, request);
        return new WarningPage(page.items(), page.hasMore(), page.nextCursor());
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, RemoveRequest request) {
        warnings.remove(
                caller,
                wid,
                new SanctionId(Fields.id("warning_id", request.warningId())),
                Fields.reason("reason", request.reason()));
        return Success.OK;
    }
}
