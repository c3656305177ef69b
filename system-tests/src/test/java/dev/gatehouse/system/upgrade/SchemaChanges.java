package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a schema has changed that could break whoever relies on its earlier version. */
enum SchemaChanges {
    /** A schema for what clients send. Today's schema must allow all that the earlier one did. */
    INPUT,
    /**
     * A schema for what Gatehouse sends. Today's schema must promise all that the earlier one did, but enums may grow.
     */
    OUTPUT;

    private static final List<String> RULES = List.of(
            "type",
            "nullable",
            "format",
            "pattern",
            "minLength",
            "maxLength",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minItems",
            "maxItems",
            "uniqueItems",
            "minProperties",
            "maxProperties",
            "additionalProperties",
            "not");

    List<String> between(String where, Schema before, Schema now) {
        List<Schema> earlier = before.alternatives();
        List<Schema> current = now.alternatives();
        if (earlier.size() == 1 && current.size() == 1) {
            return betweenPlain(where, earlier.get(0), current.get(0));
        }
        List<String> breaks = new ArrayList<>();
        for (Schema shape : earlier) {
            if (current.stream().noneMatch(other -> between(where, shape, other).isEmpty())) {
                breaks.add(where + ": an alternative is gone or has changed");
            }
        }
        if (this == OUTPUT && current.size() > earlier.size()) {
            breaks.add(where + ": has a new alternative");
        }
        return breaks;
    }

    private List<String> betweenPlain(String where, Schema before, Schema now) {
        List<String> breaks = new ArrayList<>();
        Stream.concat(changedRules(before, now).stream(), lostValues(before, now).stream())
                .forEach(change -> breaks.add(where + ": " + change));
        for (String name : (this == INPUT ? now : before).all("required")) {
            if (!(this == INPUT ? before : now).all("required").contains(name)) {
                breaks.add(where + "." + name + (this == INPUT ? ": newly required" : ": no longer guaranteed"));
            }
        }
        before.get("properties").forEachEntry((name, field) -> {
            JsonNode current = now.get("properties").path(name);
            breaks.addAll(
                    current.isMissingNode()
                            ? List.of(where + "." + name + ": removed")
                            : between(where + "." + name, before.inner(field), now.inner(current)));
        });
        for (String keyword : List.of("items", "additionalProperties")) {
            if (before.get(keyword).isObject() || now.get(keyword).isObject()) {
                breaks.addAll(between(where + "[]", before.inner(before.get(keyword)), now.inner(now.get(keyword))));
            }
        }
        return breaks;
    }

    private List<String> changedRules(Schema before, Schema now) {
        return RULES.stream()
                .filter(rule -> this == INPUT ? !allowsAll(rule, now, before) : !allowsAll(rule, before, now))
                .map(rule -> rule + " was " + show(before.get(rule)) + " and is " + show(now.get(rule)))
                .toList();
    }

    /** Whether, by this one rule, the wide schema allows all that the narrow one does. */
    private static boolean allowsAll(String rule, Schema wide, Schema narrow) {
        JsonNode outer = wide.get(rule);
        JsonNode inner = narrow.get(rule);
        if (rule.equals("nullable")) {
            return outer.asBoolean() || !inner.asBoolean();
        }
        if (outer.isMissingNode() || outer.equals(inner)) {
            return true;
        }
        return switch (rule) {
            case "maximum", "maxLength", "maxItems" -> inner.isNumber() && inner.asDouble() <= outer.asDouble();
            case "minimum", "minLength", "minItems" -> inner.isNumber() && inner.asDouble() >= outer.asDouble();
            case "type" -> outer.asText().equals("number") && inner.asText().equals("integer");
            case "additionalProperties" -> !outer.equals(BooleanNode.FALSE);
            default -> false;
        };
    }

    private List<String> lostValues(Schema before, Schema now) {
        Set<String> earlier = before.allowedValues();
        Set<String> current = now.allowedValues();
        if (earlier.isEmpty() != current.isEmpty()) {
            boolean breaks = this == INPUT ? earlier.isEmpty() : current.isEmpty();
            return breaks ? List.of("values were " + show(earlier) + " and are " + show(current)) : List.of();
        }
        return earlier.stream()
                .filter(value -> !current.contains(value))
                .map(value -> "the value " + value + " is gone")
                .toList();
    }

    private static String show(JsonNode rule) {
        return rule.isMissingNode() ? "absent" : rule.toString();
    }

    private static String show(Set<String> values) {
        return values.isEmpty() ? "free" : values.toString();
    }
}
