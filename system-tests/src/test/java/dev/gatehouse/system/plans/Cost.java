package dev.gatehouse.system.plans;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a statement read from large tables, with the plan that it got under some statistics. */
record Cost(Execution execution, Statistics statistics, long buffers, JsonNode plan) {
    /* Going through all of a workspace's or a user's rows takes several times as many of either. */
    private static final int FEW_BUFFERS = 6;
    private static final int FEW_ROWS = 60;
    private static final int BUFFERS_PER_LOOKUP = 4;

    /* A member's queue of appeals goes through the workspace's channels, whose number has a quota. */
    private static final String BOUNDED_BY_A_QUOTA =
            "(SELECT role = 'GUEST' FROM member WHERE workspace_id = c.workspace_id AND user_id = c.owner_id)";

    /** Describes what is wrong with one statement, given its cost under each of the statistics. */
    static Optional<String> problemAmong(List<Cost> costs) {
        Cost best = costs.stream().min(Comparator.comparingLong(Cost::buffers)).orElseThrow();
        List<Cost> bad = costs.stream()
                .filter(cost -> cost.buffers() > 2 * best.buffers() + 4 * FEW_BUFFERS
                        || steps(cost.plan()).anyMatch(cost::walks))
                .toList();
        return bad.stream()
                .max(Comparator.comparingLong(Cost::buffers))
                .map(worst -> "In %s, planned under %s, it reads up to %d buffers, and %d at best:%n%s%n%s%n%s"
                        .formatted(
                                worst.execution().database(),
                                bad.stream().map(Cost::statistics).toList(),
                                worst.buffers(),
                                best.buffers(),
                                worst.execution().sql(),
                                worst.execution().values(),
                                worst.describe(worst.plan(), "  ")));
    }

    /** Whether the step reads far more than it passes on. */
    private boolean walks(JsonNode step) {
        if (execution.sql().contains(BOUNDED_BY_A_QUOTA)) {
            return false;
        }
        if (step.path("Rows Removed by Join Filter").asDouble() > FEW_ROWS) {
            return true;
        }
        if (!step.path("Node Type").asText().matches("(Seq|Index|Index Only|Bitmap Heap) Scan")) {
            return false;
        }
        // Before version 17, PostgreSQL may apply an array on an index's later column only after it has read the rows.
        if (step.path("Index Cond").asText().matches(".*\\) AND \\(.* = ANY .*")) {
            return true;
        }
        double discarded = step.path("Rows Removed by Filter").asDouble();
        double allowed = execution.isOnlyAboutTheUser() && step.has("Index Cond") ? Shape.MANY + FEW_ROWS : FEW_ROWS;
        double lookups = step.path("Actual Rows").asDouble() + discarded + execution.questions();
        return discarded > allowed
                || (double) ownBuffers(step)
                                / Math.max(1, step.path("Actual Loops").asDouble())
                        > FEW_BUFFERS + BUFFERS_PER_LOOKUP * lookups;
    }

    /** A subquery that runs only once counts towards the step that first needs it, which may be any. */
    private long ownBuffers(JsonNode step) {
        return buffersOf(step)
                - Stream.concat(
                                step.path("Plans").valueStream(),
                                steps(plan)
                                        .filter(other -> other.path("Parent Relationship")
                                                        .asText()
                                                        .equals("InitPlan")
                                                && steps(other).noneMatch(step::equals)))
                        .mapToLong(Cost::buffersOf)
                        .sum();
    }

    private String describe(JsonNode step, String indent) {
        String facts = Stream.of(
                        "Relation Name",
                        "Index Name",
                        "Index Cond",
                        "Filter",
                        "Join Filter",
                        "Actual Loops",
                        "Actual Rows",
                        "Rows Removed by Filter",
                        "Rows Removed by Join Filter")
                .filter(step::has)
                .map(fact -> fact + ": " + step.get(fact).asText())
                .collect(Collectors.joining(", "));
        return "%s%s%s (%s, Buffers: %d)%n"
                        .formatted(
                                indent,
                                walks(step) ? "WALKS: " : "",
                                step.path("Node Type").asText(),
                                facts,
                                buffersOf(step))
                + step.path("Plans")
                        .valueStream()
                        .map(inner -> describe(inner, indent + "  "))
                        .collect(Collectors.joining());
    }

    private static Stream<JsonNode> steps(JsonNode step) {
        return Stream.concat(Stream.of(step), step.path("Plans").valueStream().flatMap(Cost::steps));
    }

    private static long buffersOf(JsonNode step) {
        return step.path("Local Hit Blocks").asLong()
                + step.path("Local Read Blocks").asLong();
    }
}
