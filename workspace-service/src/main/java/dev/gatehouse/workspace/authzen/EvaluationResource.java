package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;

@Path("/access/v1")
@Produces(MediaType.APPLICATION_JSON)
public class EvaluationResource {
    private final Evaluator evaluator;

    EvaluationResource(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    record Decisions(List<Decision> evaluations) {}

    @POST
    @Path("/evaluation")
    public Decision evaluate(@Context Caller caller, EvaluationRequest request) {
        // A malformed single check fails the request. In a batch, only that item would be denied.
        request.topLevel().complete();
        return evaluator.decide(caller.actor(), List.of(request.topLevel())).get(0);
    }

    /** AuthZEN requires a request without {@code evaluations} to be answered as a single check. */
    @POST
    @Path("/evaluations")
    public Response evaluateMany(@Context Caller caller, EvaluationRequest request) {
        List<Evaluation> given = request.evaluations();
        if (given == null || given.isEmpty()) {
            return Response.ok(evaluate(caller, request)).build();
        }
        List<Evaluation> evaluations = Fields.batch("evaluations", given).stream()
                .map(item -> item.withDefaults(request.topLevel()))
                .toList();
        return Response.ok(new Decisions(request.cut(evaluator.decide(caller.actor(), evaluations))))
                .build();
    }
}
