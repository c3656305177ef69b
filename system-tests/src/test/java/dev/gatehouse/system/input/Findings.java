package dev.gatehouse.system.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Everything that went wrong in a run, grouped by the problem and then by the value that brought it about. */
final class Findings {
    private static final int PLACES_SHOWN = 6;

    private final Map<String, Map<String, List<String>>> places = new TreeMap<>();
    private final Map<String, String> examples = new HashMap<>();

    synchronized void add(String problem, String value, String place, String detail) {
        places.computeIfAbsent(problem, key -> new TreeMap<>())
                .computeIfAbsent(value, key -> new ArrayList<>())
                .add(place);
        examples.putIfAbsent(problem + value, detail.substring(0, Math.min(detail.length(), 400)));
    }

    /** Returns the report, which is empty if nothing went wrong. */
    synchronized String report() {
        StringBuilder report = new StringBuilder();
        places.forEach((problem, byValue) -> {
            report.append("\n").append(problem).append("\n");
            byValue.forEach((value, where) -> report.append("  %s, in %d places: %s%n      %s%n"
                    .formatted(
                            value,
                            where.size(),
                            String.join(", ", where.subList(0, Math.min(where.size(), PLACES_SHOWN))),
                            examples.get(problem + value).replace('\n', ' '))));
        });
        return report.toString();
    }
}
