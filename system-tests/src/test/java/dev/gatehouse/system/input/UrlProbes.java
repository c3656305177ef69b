package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Schema;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Probes for a route's path and query parameters. */
final class UrlProbes {
    private static final int ID_CHARACTERS = 255;
    private static final List<String> UNDECODABLE = List.of("%", "%zz", "%C0%AF", "%ED%A0%80", "\u00ff");
    // No test may use one of these as a channel's external id, because a probe would then name a real channel.
    private static final List<Text> TEXTS = List.of(
            Text.escaped("a\0b"),
            Text.escaped("\r\nX: in a URL"),
            Text.escaped("in/a?url#"),
            Text.escaped(".."),
            Text.escaped("1e999999999"),
            Text.escaped("🚣".repeat(ID_CHARACTERS)),
            Text.escaped("T".repeat(ID_CHARACTERS + 1)),
            Text.escaped("T".repeat(3500)),
            Text.escaped("T".repeat(32_000)),
            Text.escaped("a" + "\u0301".repeat(300) + "\u0316".repeat(300)),
            // These fit in a request line as they are, but no longer once they are escaped.
            Text.unescaped("!".repeat(3500)),
            Text.unescaped("é".repeat(1700)));

    private record Text(String meaning, String onTheWire) {
        static Text escaped(String text) {
            return new Text(text, Api.encode(text));
        }

        static Text unescaped(String text) {
            return new Text(text, Request.bytesOf(text));
        }
    }

    private UrlProbes() {}

    static List<Probe> of(Operation operation, BadValues values) {
        return Schema.parameters(operation).stream()
                .flatMap(parameter -> switch (parameter.get("in").asText()) {
                    case "path" -> inPath(parameter);
                    case "query" -> inQuery(parameter, values);
                    default -> Stream.<Probe>empty();
                })
                .toList();
    }

    private static Stream<Probe> inPath(JsonNode parameter) {
        String name = parameter.get("name").asText();
        // Nearly any text can be a user's id. Every other parameter names something that has to exist.
        boolean isUser = parameter.path("description").asText().contains("user's id");
        return probes(
                "path " + name,
                TEXTS.stream(),
                text -> isUser && !text.contains("\0") && text.codePoints().count() <= ID_CHARACTERS,
                (stage, value) -> stage.requestWithPathValue(name, value));
    }

    private static Stream<Probe> inQuery(JsonNode parameter, BadValues values) {
        String name = parameter.get("name").asText();
        Schema schema = Schema.of(parameter.get("schema"));
        ObjectNode described = schema.node().deepCopy();
        described.put("description", parameter.path("description").asText());
        Stream<Text> forItsType = values.of(new Schema(schema.name(), described), MissingNode.getInstance()).stream()
                .filter(json -> json.length() <= 1000)
                .map(json -> json.startsWith("\"") ? BadValues.parse(json).asText() : json)
                .filter(UTF_8.newEncoder()::canEncode)
                .map(Text::escaped);
        return probes(
                "query " + name,
                Stream.concat(TEXTS.stream(), forItsType),
                // An empty parameter is an absent one.
                text -> text.isEmpty() || Validity.allows(name, schema, TextNode.valueOf(text)),
                (stage, value) -> stage.requestWithQueryValue(name, value));
    }

    private static Stream<Probe> probes(
            String place, Stream<Text> texts, Predicate<String> allowed, BiFunction<Stage, String, Request> request) {
        return Stream.concat(
                UNDECODABLE.stream()
                        .map(bytes -> new Probe(place, Probe.label(bytes), true, stage -> request.apply(stage, bytes))),
                texts.map(text -> new Probe(
                        place,
                        Probe.label(text.onTheWire()),
                        !allowed.test(text.meaning()),
                        stage -> request.apply(stage, text.onTheWire()))));
    }
}
