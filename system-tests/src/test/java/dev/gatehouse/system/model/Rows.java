package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;

/** Compares lists as lines of text, so that a failure shows the rows that differ. */
final class Rows {
    private Rows() {}

    static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | "));
    }

    /** An absent field is an empty cell. A field that ends in {@code ?} gives only whether it is there. */
    static String cells(JsonNode item, String... fields) {
        return row(Stream.of(fields)
                .map(field -> field.endsWith("?")
                        ? String.valueOf(item.has(field.replace("?", "")))
                        : item.at("/" + field).asText())
                .toArray());
    }

    static void assertSame(String what, Stream<String> model, Iterable<JsonNode> actual, String... fields) {
        assertThat(actual)
                .as(what)
                .map(item -> cells(item, fields))
                .containsExactlyInAnyOrderElementsOf(model.toList());
    }

    /** Retries an assertion about data that arrives through Kafka. */
    static void eventually(ThrowingRunnable assertion) {
        await().pollDelay(Duration.ZERO).atMost(Stack.PATIENCE).untilAsserted(assertion);
    }

    static void assertLog(String what, AuditLog model, Supplier<List<JsonNode>> entries) {
        eventually(() ->
                assertThat(counts(Json.each(entries.get(), "action"))).as(what).isEqualTo(counts(model.actions)));
    }

    private static Map<String, Long> counts(List<String> actions) {
        return actions.stream().collect(Collectors.groupingBy(action -> action, TreeMap::new, Collectors.counting()));
    }
}
