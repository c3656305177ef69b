package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JSON schema within its document, with references followed and the parts of an {@code allOf} put together. */
record Schema(JsonNode document, ObjectNode keywords) {
    static Schema of(JsonNode document, JsonNode node) {
        ObjectNode keywords = Json.of();
        merge(document, node, keywords);
        return new Schema(document, keywords);
    }

    static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolve(
                        document, document.requiredAt(node.get("$ref").asText().substring(1)))
                : node;
    }

    JsonNode get(String keyword) {
        return keywords.path(keyword);
    }

    Schema inner(JsonNode node) {
        return of(document, node);
    }

    /** The values of a keyword that has one or a list of them. */
    Set<String> all(String keyword) {
        JsonNode value = get(keyword);
        Stream<JsonNode> values = value.isValueNode() ? Stream.of(value) : value.valueStream();
        return values.map(JsonNode::asText).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Empty if any value will do. */
    Set<String> allowedValues() {
        return all(keywords.has("const") ? "const" : "enum");
    }

    /** The branches of a {@code oneOf} or {@code anyOf}, or else this schema alone. */
    List<Schema> alternatives() {
        String choice = keywords.has("oneOf") ? "oneOf" : "anyOf";
        if (!keywords.has(choice)) {
            return List.of(this);
        }
        JsonNode shared = keywords.deepCopy().without(choice);
        return get(choice)
                .valueStream()
                .map(branch -> inner(Json.of("allOf", List.of(shared, branch))))
                .toList();
    }

    private static void merge(JsonNode document, JsonNode node, ObjectNode into) {
        resolve(document, node).forEachEntry((keyword, value) -> {
            switch (keyword) {
                case "allOf" -> value.forEach(part -> merge(document, part, into));
                case "required" -> value.forEach(into.withArrayProperty(keyword)::add);
                case "properties" ->
                    value.forEachEntry((name, part) -> into.withObjectProperty(keyword)
                            .withObjectProperty(name)
                            .withArrayProperty("allOf")
                            .add(part));
                default -> into.set(keyword, value);
            }
        });
    }
}
