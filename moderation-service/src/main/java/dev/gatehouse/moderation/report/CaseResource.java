package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/cases")
@Produces(MediaType.APPLICATION_JSON)
public class CaseResource {
    private final CaseReviewers reviewers;
    private final CaseQueues queues;
    private final CaseClaims claims;
    private final CaseResolutions resolutions;

    CaseResource(CaseReviewers reviewers, CaseQueues queues, CaseClaims claims, CaseResolutions resolutions) {
        this.reviewers = reviewers;
        this.queues = queues;
        this.claims = claims;
        this.resolutions = resolutions;
    }

    public record CaseRequest(@Nullable String caseId) implements RequestBody {
        String id() {
            return Fields.id("case_id", caseId);
        }
    }

    /** The order, cursor and limit are those of the case's reports. */
    public record GetRequest(
            @Nullable String caseId,
            @Nullable Order order,
            @Nullable String cursor,
            @Nullable Long limit) implements RequestBody {}

    public record Envelope(@JsonProperty("case") ReportCase.View found) {}

    public record CasePage(
            List<ReportCase.View> cases,
            boolean hasMore,
            @Nullable String nextCursor) {
        CasePage(Page<ReportCase.View> page) {
            this(page.items(), page.hasMore(), page.nextCursor());
        }
    }

    @POST
    @Path("/list")
    public CasePage list(@Context Caller caller, @RestPath WorkspaceId wid, QueueRequest request) {
        return new CasePage(queues.inWorkspace(caller, wid, request));
    }

    @POST
    @Path("/get")
    public CaseQueues.Detail get(@Context Caller caller, @RestPath WorkspaceId wid, GetRequest request) {
        String id = Fields.id("case_id", request.caseId());
        Order order = requireNonNullElse(request.order(), Order.OLDEST);
        Pager pager = new Pager(order + " reports of " + id, request.cursor(), request.limit());
        return queues.get(reviewers.require(caller, wid, id, Action.READ_MODERATION), id, pager, order);
    }

    @POST
    @Path("/claim")
    public Envelope claim(@Context Caller caller, @RestPath WorkspaceId wid, CaseRequest request) {
        return new Envelope(claims.claim(caller, wid, request.id()));
    }

    @POST
    @Path("/release")
    public Envelope release(@Context Caller caller, @RestPath WorkspaceId wid, CaseRequest request) {
        return new Envelope(claims.release(caller, wid, request.id()));
    }

    @POST
    @Path("/escalate")
    public Envelope escalate(@Context Caller caller, @RestPath WorkspaceId wid, CaseRequest request) {
        return new Envelope(claims.escalate(caller, wid, request.id()));
    }

    @POST
    @Path("/resolve")
    public CaseResolutions.Resolved resolve(@Context Caller caller, @RestPath WorkspaceId wid, ResolveRequest request) {
        return resolutions.resolve(caller, wid, request);
    }
}
