package dev.gatehouse.system.input;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Schema;
import java.util.ArrayList;
import java.util.List;

/** Probes for a route's body: the whole of it, each field at any depth, and the first item of each array. */
final class BodyProbes {
    private static final String GAP = "the value goes here";

    private final Operation operation;
    private final BadValues values;
    private final List<Probe> probes = new ArrayList<>();

    private BodyProbes(Operation operation, BadValues values) {
        this.operation = operation;
        this.values = values;
    }

    static List<Probe> of(Operation operation, BadValues values) {
        BodyProbes body = new BodyProbes(operation, values);
        if (operation.takesJson()) {
            body.walk("", "", Schema.ofBody(operation, "application/json"), false);
        } else if (operation.takesUpload()) {
            Schema.ofBody(operation, "multipart/form-data")
                    .properties()
                    .keySet()
                    .forEach(body::addParts);
        }
        return body.probes;
    }

    private void walk(String pointer, String field, Schema schema, boolean required) {
        for (String json : values.of(schema, operation.example().at(pointer))) {
            JsonNode value = BadValues.parse(json);
            // No object among the bad values has a field that the document lists.
            boolean unknownField = value.isObject()
                    && !value.isEmpty()
                    && !operation.definition().has("x-unknown-fields");
            boolean forbidden = value.isNull() ? required : unknownField || !Validity.allows(field, schema, value);
            probes.add(new Probe(
                    "body " + pointer,
                    Probe.label(json),
                    forbidden,
                    stage -> stage.request()
                            .withBody(Request.bytesOf(
                                    withGap(stage.body(), pointer).replace(BadValues.quoted(GAP), json)))));
        }
        schema.properties().forEach((name, inner) -> walk(pointer + "/" + name, name, inner, schema.requires(name)));
        if (schema.type().equals("array")) {
            walk(pointer + "/0", field, schema.items(), true);
        }
    }

    private String withGap(ObjectNode body, String pointer) {
        if (pointer.isEmpty()) {
            return BadValues.quoted(GAP);
        }
        JsonPointer place = JsonPointer.compile(pointer);
        // A field beside a batch is a default, which counts only for the items that leave it out.
        body.valueStream()
                .flatMap(JsonNode::valueStream)
                .filter(JsonNode::isObject)
                .forEach(item -> ((ObjectNode) item).remove(place.getMatchingProperty()));
        if (place.last().mayMatchElement()) {
            body.withArray(place.head()).removeAll().add(GAP);
        } else {
            ObjectNode parent = body.withObject(place.head());
            // An object that the example leaves out here may be shown elsewhere in it, with the fields that it needs.
            if (parent.isEmpty()
                    && place.head().last() != null
                    && operation.example().findValue(place.head().last().getMatchingProperty())
                            instanceof ObjectNode shown) {
                parent.setAll(shown);
            }
            parent.put(place.last().getMatchingProperty(), GAP);
        }
        return body.toString();
    }

    private void addParts(String field) {
        String named = "name=\"" + field + "\"; filename=";
        addPart(field, "an empty file", true, Stage.form(named + "\"a.png\"", ""));
        addPart(field, "no image", true, Stage.form(named + "\"a.png\"", "T".repeat(32_000)));
        addPart(field, "text in place of a file", true, Stage.form("name=\"" + field + "\"", "T".repeat(32_000)));
        addPart(field, "another name", true, Stage.form("name=\"other\"; filename=\"a.png\"", Stage.IMAGE));
        addPart(field, "no name", true, Stage.form("", Stage.IMAGE));
        addPart(field, "no form", true, Stage.IMAGE);
        addPart(
                field,
                "a form cut short",
                true,
                Stage.form(named + "\"a.png\"", Stage.IMAGE).substring(0, 90));
        for (String name : List.of("T".repeat(32_000), "a\0b", "\u00ff\u00fe", "")) {
            addPart(field, "file name " + Probe.label(name), false, Stage.form(named + '"' + name + '"', Stage.IMAGE));
        }
        addPart(
                field,
                "an unknown charset",
                false,
                Stage.form(named + "a\r\nContent-Type: a/b; charset=?", Stage.IMAGE));
    }

    private void addPart(String field, String label, boolean forbidden, String form) {
        probes.add(new Probe(
                "part " + field, label, forbidden, stage -> stage.request().withBody(form)));
    }
}
