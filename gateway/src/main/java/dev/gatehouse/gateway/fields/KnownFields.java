package dev.gatehouse.gateway.fields;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.runtime.input.FieldNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that the document lists for a query, a body, or an object in a body. */
final class KnownFields {
    private final Map<String, Field> byBareName = new LinkedHashMap<>();

    private KnownFields() {}

    /**
     * @param path the name after those of the objects around it, as in {@code settings.join_limit}
     * @param inner the fields of this object, or of each object in this array. Null if the document lists none
     */
    record Field(String name, String path, @Nullable KnownFields inner) {}

    static KnownFields ofQuery(JsonNode document, Stream<JsonNode> parameters) {
        KnownFields known = new KnownFields();
        parameters
                .map(parameter -> resolve(document, parameter))
                .filter(parameter -> parameter.path("in").asText().equals("query"))
                .map(parameter -> parameter.path("name").asText())
                .forEach(name -> known.add(new Field(name, name, null)));
        return known;
    }

    static KnownFields ofBody(JsonNode document, JsonNode schema) {
        return new KnownFields().addAll(document, schema, "");
    }

    /** Finds a field by any of its spellings. */
    @Nullable
    Field find(String name) {
        return byBareName.get(FieldNames.bare(name));
    }

    List<Field> fields() {
        return List.copyOf(byBareName.values());
    }

    Stream<Field> atAnyDepth() {
        return byBareName.values().stream()
                .flatMap(field -> Stream.concat(
                        Stream.of(field), Stream.ofNullable(field.inner()).flatMap(KnownFields::atAnyDepth)));
    }

    private KnownFields addAll(JsonNode document, JsonNode reference, String prefix) {
        JsonNode schema = resolve(document, reference);
        schema.path("properties").forEachEntry((name, property) -> {
            KnownFields inner = new KnownFields().addAll(document, property, prefix + name + ".");
            add(new Field(name, prefix + name, inner.byBareName.isEmpty() ? null : inner));
        });
        Stream.concat(
                        Stream.ofNullable(schema.get("items")),
                        Stream.of("allOf", "anyOf", "oneOf").map(schema::path).flatMap(JsonNode::valueStream))
                .forEach(part -> addAll(document, part, prefix));
        return this;
    }

    private void add(Field field) {
        byBareName.put(FieldNames.bare(field.name()), field);
    }

    private static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolve(document, document.at(node.get("$ref").asText().substring(1)))
                : node;
    }
}
