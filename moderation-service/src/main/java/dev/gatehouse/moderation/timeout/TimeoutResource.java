package dev.gatehouse.moderation.timeout;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.LiftNote;
import dev.gatehouse.moderation.sanction.LiftRequest;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.ListRequest;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.SanctionUpdates;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.moderation.sanction.UpdateRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/timeouts")
@Produces(MediaType.APPLICATION_JSON)
public class TimeoutResource {
    private final Moderators moderators;
    private final Liftings liftings;
    private final ActiveSanctions active;
    private final Sanctions sanctions;
    private final SanctionUpdates updates;

    TimeoutResource(
            Moderators moderators,
            Liftings liftings,
            ActiveSanctions active,
            Sanctions sanctions,
            SanctionUpdates updates) {
        this.sanctions = sanctions;
        this.moderators = moderators;
        this.liftings = liftings;
        this.active = active;
        this.updates = updates;
    }

    public record CreateRequest(
            @Nullable UserId userId,
            @Nullable String reason,
            @Nullable Boolean allowNonMember,
            @JsonUnwrapped SanctionFields fields)
            implements RequestBody {}

    public record Envelope(TimeoutView timeout) {}

    public record TimeoutPage(
            List<TimeoutView> timeouts,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/create")
    public Envelope create(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            CreateRequest request) {
        SanctionTarget target = SanctionTarget.of(request.userId(), request.reason());
        SanctionOptions options = SanctionOptions.of(
                        SanctionKind.TIMEOUT,
                        request.fields().requiredLength("duration_seconds", Limits.TIMEOUT_DURATION))
                .allowingNonMember(request.allowNonMember())
                .explainedBy(request.fields().explanation());
        return new Envelope(TimeoutView.of(
                sanctions
                        .impose(moderators.inWorkspace(caller, wid), target, options, idempotency.keyFor(request))
                        .sanction(),
                Names.NONE));
    }

    @POST
    @Path("/remove")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid, LiftRequest request) {
        UserId user = request.target();
        LiftNote note = request.note();
        liftings.lift(moderators.inWorkspace(caller, wid), SanctionKind.TIMEOUT, user, note);
        return Success.OK;
    }

    @POST
    @Path("/update")
    public Envelope update(@Context Caller caller, @RestPath WorkspaceId wid, UpdateRequest request) {
        UserId user = request.target();
        UpdateRequest.Amendment amendment = request.ofTimeout();
        return new Envelope(TimeoutView.of(
                updates.update(moderators.inWorkspace(caller, wid), SanctionKind.TIMEOUT, user, amendment)
                        .seenBy(caller.id()),
                Names.NONE));
    }

    @POST
    @Path("/list")
    public TimeoutPage list(@Context Caller caller, @RestPath WorkspaceId wid, ListRequest request) {
        boolean withReasons = moderators.requireMayList(caller, wid);
        Page<TimeoutView> page = active.page(
                Scope.of(wid),
                SanctionKind.TIMEOUT,
                request,
                null,
                (timeout, names) ->
                        TimeoutView.of((withReasons ? timeout : timeout.withoutReasons()).seenBy(caller.id()), names));
        return new TimeoutPage(page.items(), page.hasMore(), page.nextCursor());
    }
}
