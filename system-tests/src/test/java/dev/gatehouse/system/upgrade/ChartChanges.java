package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Finds the chart values that have been removed, renamed, narrowed or newly required since an earlier version. */
final class ChartChanges {
    private ChartChanges() {}

    static List<String> betweenSchemas(JsonNode earlier, JsonNode current) {
        return SchemaChanges.INPUT.between("values", Schema.of(earlier, earlier), Schema.of(current, current));
    }

    /** A default may change, but not go or turn into another kind of value. */
    static List<String> betweenDefaults(JsonNode earlier, JsonNode current) {
        List<String> breaks = new ArrayList<>();
        compare("values", earlier, current, breaks);
        return breaks;
    }

    private static void compare(String where, JsonNode before, JsonNode now, List<String> breaks) {
        if (now.isMissingNode()) {
            breaks.add(where + ": removed");
        } else if (before.getNodeType() != now.getNodeType()) {
            breaks.add(where + ": was " + before + " and is " + now);
        } else {
            before.forEachEntry((name, value) -> compare(where + "." + name, value, now.path(name), breaks));
        }
    }
}
