package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what an OpenAPI document has removed, renamed or newly required since an earlier version. */
final class ApiChanges {
    private static final Set<String> METHODS = Set.of("get", "put", "post", "delete", "options", "head", "patch");

    private final List<String> breaks = new ArrayList<>();
    private final JsonNode earlier;
    private final JsonNode current;

    private ApiChanges(JsonNode earlier, JsonNode current) {
        this.earlier = earlier;
        this.current = current;
    }

    static List<String> between(JsonNode earlier, JsonNode current) {
        ApiChanges changes = new ApiChanges(earlier, current);
        changes.forEachKept("", operations(earlier), operations(current), changes::compareOperation);
        changes.forEachKept(
                "security scheme ",
                entries(earlier, earlier.at("/components/securitySchemes")),
                entries(current, current.at("/components/securitySchemes")),
                (where, before, now) -> changes.requireSame(where, before, now, "type", "scheme", "in", "name"));
        return changes.breaks;
    }

    /** Returns the operations by method and path, each with the parameters and security that it inherits. */
    static Map<String, JsonNode> operations(JsonNode document) {
        Map<String, JsonNode> operations = new LinkedHashMap<>();
        document.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, definition) -> {
                    if (METHODS.contains(method)) {
                        ObjectNode operation = definition.deepCopy();
                        item.path("parameters").forEach(operation.withArrayProperty("parameters")::add);
                        operation.putIfAbsent("security", document.path("security"));
                        operations.put(method.toUpperCase(Locale.ROOT) + " " + path, operation);
                    }
                }));
        return operations;
    }

    private void compareOperation(String where, JsonNode before, JsonNode now) {
        requireSame(where, before, now, "operationId");
        Set<JsonNode> ways = waysToSignIn(now);
        if (!ways.containsAll(waysToSignIn(before))) {
            breaks.add(where + ": a way to sign in is gone");
        }
        compareParameters(where + " parameter ", parameters(earlier, before), parameters(current, now));
        JsonNode earlierBody = Schema.resolve(earlier, before.path("requestBody"));
        JsonNode body = Schema.resolve(current, now.path("requestBody"));
        requireStillOptional(where + " request", earlierBody, body);
        compareContent(where + " request ", SchemaChanges.INPUT, earlierBody, body);
        forEachKept(
                where + " ",
                entries(earlier, before.path("responses")),
                entries(current, now.path("responses")),
                this::compareResponse);
    }

    private void compareParameters(String where, Map<String, JsonNode> before, Map<String, JsonNode> now) {
        forEachKept(where, before, now, schemas(SchemaChanges.INPUT));
        now.forEach((name, parameter) ->
                requireStillOptional(where + name, before.getOrDefault(name, MissingNode.getInstance()), parameter));
    }

    private void compareResponse(String where, JsonNode before, JsonNode now) {
        compareContent(where + " ", SchemaChanges.OUTPUT, before, now);
        forEachKept(
                where + " header ",
                entries(earlier, before.path("headers")),
                entries(current, now.path("headers")),
                schemas(SchemaChanges.OUTPUT));
    }

    private void compareContent(String where, SchemaChanges direction, JsonNode before, JsonNode now) {
        forEachKept(
                where,
                entries(earlier, before.path("content")),
                entries(current, now.path("content")),
                schemas(direction));
    }

    private Comparison schemas(SchemaChanges direction) {
        return (where, before, now) -> breaks.addAll(direction.between(
                where, Schema.of(earlier, before.path("schema")), Schema.of(current, now.path("schema"))));
    }

    private void requireStillOptional(String where, JsonNode before, JsonNode now) {
        if (now.path("required").asBoolean() && !before.path("required").asBoolean()) {
            breaks.add(where + ": newly required");
        }
    }

    private void requireSame(String where, JsonNode before, JsonNode now, String... fields) {
        for (String field : fields) {
            if (!before.path(field).equals(now.path(field))) {
                breaks.add(where + ": " + field + " was " + before.path(field) + " and is " + now.path(field));
            }
        }
    }

    private void forEachKept(
            String where, Map<String, JsonNode> before, Map<String, JsonNode> now, Comparison comparison) {
        before.forEach((name, part) -> {
            if (now.containsKey(name)) {
                comparison.compare(where + name, part, now.get(name));
            } else {
                breaks.add(where + name + ": removed");
            }
        });
    }

    /** An empty object stands for needing no credential. */
    private static Set<JsonNode> waysToSignIn(JsonNode operation) {
        JsonNode security = operation.path("security");
        return security.isEmpty() ? Set.of(Json.of()) : security.valueStream().collect(Collectors.toSet());
    }

    private static Map<String, JsonNode> parameters(JsonNode document, JsonNode operation) {
        Map<String, JsonNode> parameters = new LinkedHashMap<>();
        for (JsonNode reference : operation.path("parameters")) {
            JsonNode parameter = Schema.resolve(document, reference);
            parameters.putIfAbsent(
                    parameter.get("name").asText() + " in "
                            + parameter.get("in").asText(),
                    parameter);
        }
        return parameters;
    }

    private static Map<String, JsonNode> entries(JsonNode document, JsonNode object) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        object.forEachEntry((name, value) -> entries.put(name, Schema.resolve(document, value)));
        return entries;
    }

    private interface Comparison {
        void compare(String where, JsonNode before, JsonNode now);
    }
}
