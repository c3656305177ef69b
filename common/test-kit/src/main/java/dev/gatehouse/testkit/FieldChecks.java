package dev.gatehouse.testkit;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.FieldNames;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/**
 * Compares the fields that routes read with those that the OpenAPI document lists. The gateway lets a listed field
 * through, so one that no record reads would be dropped without a word. Routes may share a record, so each of its
 * fields need be listed for only one of them.
 */
final class FieldChecks {
    private static final FieldNames NAMES = new FieldNames(TestJson.MAPPER);

    private final JsonNode document;
    private final List<String> unread = new ArrayList<>();
    private final Map<String, Set<String>> unlisted = new LinkedHashMap<>();

    FieldChecks(JsonNode document) {
        this.document = document;
    }

    void compare(String route, Method method, JsonNode operation) {
        compareQuery(route, method, operation);
        JsonNode content = operation.path("requestBody").path("content");
        Set<String> parts = namesIn(resolve(content.path("multipart/form-data").path("schema")));
        Set<String> readParts = parameters(method, RestForm.class);
        requireRead("the form of " + route, parts, readParts);
        noteListed("The form of " + route, readParts, parts);
        compareValue(
                "the body of " + route,
                content.path("application/json").path("schema"),
                TestJson.MAPPER.constructType(Stream.of(method.getParameterTypes())
                        .filter(RequestBody.class::isAssignableFrom)
                        .findFirst()
                        .orElse(Void.class)));
    }

    List<String> problems() {
        List<String> problems = new ArrayList<>(unread);
        unlisted.forEach((reader, names) -> names.forEach(name ->
                problems.add("%s has the field %s, which the gateway refuses. List it in openapi.yaml, or delete it."
                        .formatted(reader, name))));
        return problems;
    }

    private void compareQuery(String route, Method method, JsonNode operation) {
        Set<String> listed = operation
                .path("parameters")
                .valueStream()
                .map(this::resolve)
                .filter(parameter -> parameter.path("in").asText().equals("query"))
                .map(parameter -> parameter.path("name").asText())
                .collect(Collectors.toSet());
        Set<String> read = parameters(method, RestQuery.class);
        noteListed("The query of " + route, read, listed);
        QueryRecords.of(method).forEach(type -> {
            Set<String> names =
                    NAMES.readBy(TestJson.MAPPER.constructType(type)).keySet();
            noteListed(type.getName(), names, listed);
            read.addAll(names);
        });
        requireRead("the query of " + route, listed, read);
    }

    private void compareValue(String where, JsonNode reference, JavaType type) {
        JsonNode schema = resolve(reference);
        if (schema.has("items") && type.isCollectionLikeType()) {
            compareValue(where, schema.path("items"), type.getContentType());
        } else if (schema.path("type").asText().equals("object") || type.isTypeOrSubTypeOf(RequestBody.class)) {
            Map<String, JavaType> read = type.isRecordType() ? NAMES.readBy(type) : Map.of();
            requireRead(where, namesIn(schema), read.keySet());
            noteListed(type.getRawClass().getName(), read.keySet(), namesIn(schema));
            read.forEach((name, inner) -> compareValue(
                    name + " in " + where, schema.path("properties").path(name), inner));
        }
    }

    private void requireRead(String where, Set<String> listed, Set<String> read) {
        listed.stream()
                .filter(name -> !read.contains(name))
                .forEach(name -> unread.add(
                        "openapi.yaml lists %s for %s, which does not read it. Add it to the route's record, or take it out."
                                .formatted(name, where)));
    }

    private void noteListed(String reader, Set<String> read, Set<String> listed) {
        unlisted.computeIfAbsent(reader, first -> new TreeSet<>(read)).removeAll(listed);
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? resolve(document.at(node.get("$ref").asText().substring(1))) : node;
    }

    private static Set<String> namesIn(JsonNode schema) {
        return schema.path("properties").propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    private static Set<String> parameters(Method method, Class<? extends Annotation> marker) {
        return Stream.of(method.getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(marker))
                .map(Parameter::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
