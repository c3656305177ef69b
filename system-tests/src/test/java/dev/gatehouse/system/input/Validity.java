package dev.gatehouse.system.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Schema;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether a value fits its schema, given the loose spellings that docs/security.md allows. */
final class Validity {
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.{0,54}");
    private static final Pattern ID_FIELD = Pattern.compile("(.*_)?ids?");
    private static final Set<String> BOOLEAN_TEXTS = Set.of("true", "false", "null", "");

    private Validity() {}

    static boolean allows(String field, Schema schema, JsonNode value) {
        if (!schema.alternatives().isEmpty()) {
            return schema.alternatives().stream().anyMatch(alternative -> allows(field, alternative, value));
        }
        return switch (schema.type()) {
            case "object" -> value.isObject() && allowsProperties(schema, value);
            case "array" -> value.isArray() && allowsItems(field, schema, value);
            case "integer" -> (value.isNumber() || value.isTextual()) && allowsNumber(schema, value.asText());
            case "boolean" -> value.isBoolean() || (value.isTextual() && BOOLEAN_TEXTS.contains(value.asText()));
            case "string" ->
                (value.isTextual() || (value.isIntegralNumber() && isId(field, schema)))
                        && allowsText(schema, value.asText());
            default -> throw new IllegalArgumentException("No rule for the schema " + schema);
        };
    }

    private static boolean isId(String field, Schema schema) {
        return schema.name().equals("UserId") || ID_FIELD.matcher(field).matches();
    }

    private static boolean allowsProperties(Schema schema, JsonNode object) {
        return schema.properties().entrySet().stream()
                .allMatch(property -> object.hasNonNull(property.getKey())
                        ? allows(property.getKey(), property.getValue(), object.get(property.getKey()))
                        : !schema.requires(property.getKey()));
    }

    private static boolean allowsItems(String field, Schema schema, JsonNode array) {
        return within(schema, "minItems", array.size(), "maxItems")
                && (!schema.node().path("uniqueItems").asBoolean()
                        || array.valueStream().distinct().count() == array.size())
                && array.valueStream().allMatch(item -> allows(field, schema.items(), item));
    }

    private static boolean allowsNumber(Schema schema, String digits) {
        try {
            return digits.length() <= 1000
                    && within(schema, "minimum", new BigDecimal(digits.strip()).longValueExact(), "maximum");
        } catch (NumberFormatException | ArithmeticException e) {
            return false;
        }
    }

    private static boolean allowsText(Schema schema, String text) {
        String trimmed = text.strip();
        return text.codePoints().noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)
                && text.length() >= schema.bound("minLength").orElse(0L)
                && trimmed.codePoints().count() <= schema.bound("maxLength").orElse(Long.MAX_VALUE)
                && (schema.choices().isEmpty() || schema.choices().contains(trimmed.toLowerCase(Locale.ROOT)))
                && (!schema.isTime() || TIME.matcher(trimmed).matches())
                && Pattern.compile(schema.node().path("pattern").asText())
                        .matcher(trimmed)
                        .find();
    }

    private static boolean within(Schema schema, String lowest, long value, String highest) {
        return value >= schema.bound(lowest).orElse(Long.MIN_VALUE)
                && value <= schema.bound(highest).orElse(Long.MAX_VALUE);
    }
}
