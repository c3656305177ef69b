package dev.gatehouse.system.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A schema of the OpenAPI document with its reference followed. {@code name} is the reference's last part, if any. */
public record Schema(String name, JsonNode node) {
    public static Schema of(JsonNode given) {
        return new Schema(given.path("$ref").asText().replaceFirst(".*/", ""), Contract.resolve(given));
    }

    public static Schema ofBody(Contract.Operation operation, String mediaType) {
        return of(
                operation.definition().at("/requestBody/content").get(mediaType).get("schema"));
    }

    /** The operation's path, query and header parameters. */
    public static List<JsonNode> parameters(Contract.Operation operation) {
        return operation
                .definition()
                .path("parameters")
                .valueStream()
                .map(Contract::resolve)
                .toList();
    }

    /** Any other part of the document, by its JSON pointer. */
    public static JsonNode documentAt(String pointer) {
        return Contract.resolve(Json.of("$ref", "#" + pointer));
    }

    public String type() {
        return node.path("type").asText();
    }

    public boolean isTime() {
        return node.path("format").asText().equals("date-time");
    }

    public List<Schema> alternatives() {
        return node.path("oneOf").valueStream().map(Schema::of).toList();
    }

    /** In the document's order. */
    public Map<String, Schema> properties() {
        Map<String, Schema> properties = new LinkedHashMap<>();
        node.path("properties").forEachEntry((key, schema) -> properties.put(key, of(schema)));
        return properties;
    }

    public Schema items() {
        return of(node.get("items"));
    }

    public boolean requires(String property) {
        return node.path("required")
                .valueStream()
                .anyMatch(required -> required.asText().equals(property));
    }

    public List<String> choices() {
        return node.path("enum").valueStream().map(JsonNode::asText).toList();
    }

    /** The value of a keyword such as {@code maxLength}. */
    public Optional<Long> bound(String keyword) {
        return Optional.ofNullable(node.get(keyword)).map(JsonNode::asLong);
    }
}
