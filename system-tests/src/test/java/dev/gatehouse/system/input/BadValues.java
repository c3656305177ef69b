package dev.gatehouse.system.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gatehouse.system.support.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The longest and worst-shaped values for a schema, and values of every other type, as JSON text. */
final class BadValues {
    private static final int LONG = 32_000;
    private static final int SAMPLES = 3;
    private static final ObjectReader READER =
            new ObjectMapper().reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private static final List<String> OF_EACH_TYPE =
            List.of("null", "true", "271828", "1.5", "\"\"", "\"true\"", "[]", "[null]", "{}");
    // No whole number here is small and positive: a sanction of a few seconds would expire while state is compared.
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "4294967297",
            "9223372036854775807",
            "9223372036854775808",
            "-9223372036854775808",
            "1e999999999",
            "1e-999999999",
            "0e999999999",
            "1e99999999999",
            "\"1e999999999\"",
            "\"1e-999999999\"",
            "\"NaN\"",
            "9".repeat(999),
            "9".repeat(LONG),
            quoted("9".repeat(LONG)));
    private static final List<String> TEXTS = List.of(
            quoted("T".repeat(LONG)),
            // Normalising has to sort these marks.
            quoted("a" + "\u0301".repeat(LONG / 2) + "\u0316".repeat(LONG / 2)),
            quoted(" ".repeat(LONG)),
            quoted("a@".repeat(LONG / 2) + " a"),
            // Each becomes 18 characters under NFKC.
            quoted("\uFDFA".repeat(999)),
            "\"a\\u0000b\"",
            "\"a\\ud800\"",
            "\"\\udc00\\ud800\"",
            "1e999999999",
            "9".repeat(999));
    private static final List<String> TIMES = Stream.concat(
                    SchemaValues.TIMES.stream(),
                    Stream.of(
                            "+999999999-12-31T23:59:59-18:00",
                            "9999-12-31T23:59:59.999999999-18:00",
                            "2099-02-30",
                            "2099-01-01T00:00:00." + "0".repeat(LONG) + "Z"))
            .map(BadValues::quoted)
            .toList();

    private final Random random;

    BadValues(Random random) {
        this.random = random;
    }

    static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }

    /** Parses JSON. Text that exceeds the usual parser limits gives the missing node, which fits no schema. */
    static JsonNode parse(String json) {
        try {
            return READER.readTree(json);
        } catch (JsonProcessingException | NumberFormatException e) {
            return MissingNode.getInstance();
        }
    }

    /** Returns bad values for the schema. {@code sound} is an example of a valid value. */
    List<String> of(Schema schema, JsonNode sound) {
        return Stream.concat(OF_EACH_TYPE.stream(), ofItsOwnType(schema, sound))
                .distinct()
                .toList();
    }

    private Stream<String> ofItsOwnType(Schema schema, JsonNode sound) {
        if (!schema.alternatives().isEmpty()) {
            return schema.alternatives().stream().flatMap(alternative -> ofItsOwnType(alternative, sound));
        }
        return switch (schema.type()) {
            case "integer" -> numbers(schema);
            case "string" -> texts(schema, sound);
            case "array" ->
                schema.bound("maxItems").stream()
                        .flatMap(most -> Stream.of(most, most + 1))
                        .map(count -> Collections.nCopies(count.intValue(), sound.path(0))
                                .toString());
            case "object" ->
                Stream.of(
                        "{" + TEXTS.get(0) + ": 0}",
                        "{\"a\\u0000\\ud800\": 0, \"a\\u0000\\ud800\": 0}",
                        "{\"a\":".repeat(LONG / 6) + "0" + "}".repeat(LONG / 6));
            default -> Stream.of("0", "1", "\"yes\"", "\"null\"", TEXTS.get(0));
        };
    }

    private static Stream<String> numbers(Schema schema) {
        Stream<Long> edges = Stream.concat(
                schema.bound("minimum").stream().map(least -> least - 1),
                schema.bound("maximum").stream().flatMap(most -> Stream.of(most, most + 1)));
        return Stream.concat(NUMBERS.stream(), edges.map(String::valueOf));
    }

    private Stream<String> texts(Schema schema, JsonNode sound) {
        List<String> values = new ArrayList<>(TEXTS);
        schema.bound("maxLength").map(Long::intValue).ifPresent(most -> {
            values.add(quoted(widest(most)));
            values.add(quoted("x".repeat(most + 1)));
        });
        if (sound.isTextual()) {
            values.add(quoted(sound.asText() + "\0"));
        }
        if (schema.isTime() || schema.node().path("description").asText().contains("A time")) {
            values.addAll(TIMES);
        }
        for (int i = 0; i < SAMPLES; i++) {
            values.add(quoted(SchemaValues.TEXTS.get(random.nextInt(SchemaValues.TEXTS.size()))));
        }
        return values.stream();
    }

    /** Random ideographs of four bytes each, which no index can compress. */
    private String widest(int characters) {
        return new String(random.ints(characters, 0x20000, 0x2A6D0).toArray(), 0, characters);
    }
}
