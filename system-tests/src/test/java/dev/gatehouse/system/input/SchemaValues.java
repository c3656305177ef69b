package dev.gatehouse.system.input;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random values for an OpenAPI schema: mostly what it asks for, sometimes awkward, sometimes plain wrong. */
final class SchemaValues {
    static final List<String> TEXTS = List.of(
            "",
            " ",
            "a\0b",
            "'; DROP TABLE member; --",
            "%_\\",
            "{\"a\",b}",
            "NULL",
            "${x}",
            "a/b?c#d",
            "İıſß",
            "\u202eabc",
            "😀".repeat(100),
            "\uFDFA".repeat(100),
            "x".repeat(255),
            "é".repeat(501),
            "\r\nX: y",
            "=1+1",
            "<b>");
    static final List<String> LITERALS = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1.5",
            "1e400",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "[]",
            "[null]",
            "[[]]",
            "{}",
            "{\"a\": 1}",
            "\"\\ud800\"",
            "\"\"");
    static final List<String> TIMES = List.of(
            "2027-01-31",
            "2099-01-01T00:00:00.123456789+14:00",
            "0000-01-01T00:00:00+18:00",
            "9999-12-31T23:59:60Z",
            "1970-01-01T00:00:00Z");
    private static final List<String> IMAGES = List.of(
            "progressive.jpg",
            "cmyk.jpg",
            "palette.png",
            "animated.gif",
            "lossy-alpha.webp",
            "lossless.webp",
            "animated.webp",
            "turned.webp");

    private final Random random;
    private final List<String> ids;

    /** {@code ids} name things that exist, so that some requests get all the way through. */
    SchemaValues(Random random, List<String> ids) {
        this.random = random;
        this.ids = ids;
    }

    String json(Schema schema) {
        if (random.nextInt(15) == 0) {
            return pick(LITERALS);
        }
        if (!schema.alternatives().isEmpty()) {
            return json(pick(schema.alternatives()));
        }
        return switch (schema.type()) {
            case "object" ->
                schema.properties().entrySet().stream()
                        .filter(property -> random.nextInt(10) < (schema.requires(property.getKey()) ? 10 : 4))
                        .map(property -> "\"" + property.getKey() + "\": " + json(property.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
            case "array" ->
                Stream.generate(() -> json(schema.items()))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(", ", "[", "]"));
            case "integer" -> {
                long maximum = schema.bound("maximum").orElse(200L);
                yield "" + pick(List.of(1L, 2L, schema.bound("minimum").orElse(0L), maximum, maximum + 1));
            }
            case "boolean" -> "" + random.nextBoolean();
            default -> TextNode.valueOf(string(schema)).toString();
        };
    }

    String query(Contract.Operation operation) {
        String query = Schema.parameters(operation).stream()
                .filter(parameter -> parameter.path("in").asText().equals("query") && random.nextInt(3) == 0)
                .map(parameter -> parameter.get("name").asText() + "="
                        + Api.encode(json(Schema.of(parameter.get("schema"))).replace("\"", "")))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? "" : "?" + query;
    }

    String text() {
        return pick(TEXTS);
    }

    /** A sound image with a few bytes changed. */
    byte[] damaged() {
        try {
            byte[] image = Images.file(pick(IMAGES));
            for (int i = random.nextInt(4); i >= 0; i--) {
                image[random.nextInt(Math.min(image.length, 300))] = (byte) random.nextInt();
            }
            return image;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String string(Schema schema) {
        if (!schema.choices().isEmpty()) {
            return pick(schema.choices());
        }
        if (schema.isTime()) {
            return pick(TIMES);
        }
        // The words that a description offers in backticks.
        List<String> offered = Pattern.compile("`(\\w+)`")
                .matcher(schema.node().path("description").asText())
                .results()
                .map(word -> word.group(1))
                .toList();
        return pick(List.of(text(), pick(ids), offered.isEmpty() ? pick(ids) : pick(offered)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
