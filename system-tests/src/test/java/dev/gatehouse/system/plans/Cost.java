package dev.gatehouse.system.plans;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a statement read from large tables, with the plan that it got under some statistics. */
record Cost(Execution execution, Statistics statistics, long buffers, JsonNode plan) {
    /* Going through all of a workspace's or a user's rows takes several times as many of either. */
    private static final int FEW_BUFFERS = 12;
    private static final int FEW_ROWS = 100;
    private static final int BUFFERS_PER_LOOKUP = 4;

    /** These hold only work that is under way, and so stay small. */
    private static final Set<String> NEVER_LARGE = Set.of();

    /** Describes what is wrong with one statement, given its cost under each of the statistics. */
    static Optional<String> problemAmong(List<Cost> costs) {
        Cost best = costs.stream().min(Comparator.comparingLong(Cost::buffers)).orElseThrow();
        List<Cost> bad = costs.stream()
                .filter(cost -> cost.buffers() > 2 * best.buffers() + 2 * FEW_BUFFERS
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
        if (NEVER_LARGE.contains(step.path("Relation Name").asText())) {
            return false;
        }
        if (step.path("Rows Removed by Join Filter").asDouble() > FEW_ROWS) {
            return true;
        }
        if (!step.has("Relation Name") || !step.path("Node Type").asText().endsWith("Scan")) {
            return false;
        }
        double own = buffersOf(step)
                - step.path("Plans").valueStream().mapToLong(Cost::buffersOf).sum();
        double lookups = step.path("Actual Rows").asDouble() + execution.questions();
        return step.path("Rows Removed by Filter").asDouble() > FEW_ROWS
                || own / Math.max(1, step.path("Actual Loops").asLong()) > FEW_BUFFERS + BUFFERS_PER_LOOKUP * lookups;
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
