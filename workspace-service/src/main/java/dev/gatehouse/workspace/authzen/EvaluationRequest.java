package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.kit.rest.RequestBody;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of a single or a batch access check. AuthZEN's {@code properties} and {@code context} are ignored, because
 * no rule depends on them.
 */
public record EvaluationRequest(
        Evaluation.@Nullable Entity subject,
        Evaluation.@Nullable Verb action,
        Evaluation.@Nullable Entity resource,
        @Nullable List<Evaluation> evaluations,
        @Nullable Options options)
        implements RequestBody {

    public record Options(@Nullable Semantic evaluationsSemantic) {}

    public enum Semantic implements WireEnum {
        EXECUTE_ALL,
        DENY_ON_FIRST_DENY,
        PERMIT_ON_FIRST_PERMIT
    }

    Evaluation topLevel() {
        return new Evaluation(subject, action, resource);
    }

    /** Returns the decisions up to and including the one at which {@code evaluations_semantic} says to stop. */
    List<Decision> cut(List<Decision> decisions) {
        Semantic semantic = options == null ? null : options.evaluationsSemantic();
        if (semantic == null || semantic == Semantic.EXECUTE_ALL) {
            return decisions;
        }
        int last = decisions.stream()
                .map(Decision::decision)
                .toList()
                .indexOf(semantic == Semantic.PERMIT_ON_FIRST_PERMIT);
        return last < 0 ? decisions : decisions.subList(0, last + 1);
    }
}
