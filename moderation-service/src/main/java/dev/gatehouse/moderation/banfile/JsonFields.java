package dev.gatehouse.moderation.banfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The scalar fields of one JSON object and of the objects directly in it, under {@link Heading#key keys} such as {@code user.id}. */
final class JsonFields {
    private static final int MAX_FIELDS = 200;

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();

    static String key(List<String> path) {
        return path.stream().map(Heading::key).collect(Collectors.joining("."));
    }

    void put(List<String> path, String value) {
        if (values.size() < MAX_FIELDS) {
            String key = key(path);
            values.put(key, value);
            names.put(key, String.join(".", path));
        }
    }

    Map<String, String> values() {
        return values;
    }

    /** Returns a field's name as the file spells it, for a message. */
    String nameOf(String key) {
        return names.getOrDefault(key, key);
    }
}
