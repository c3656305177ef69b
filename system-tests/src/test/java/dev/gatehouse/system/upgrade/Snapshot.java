package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What each read of a community answered at one time. */
record Snapshot(Map<Reads.Read, JsonNode> bodies) {
    static Snapshot take(List<Reads.Read> reads, Gateway gateway) {
        Map<Reads.Read, JsonNode> bodies = new LinkedHashMap<>();
        reads.forEach(read -> bodies.put(read, ask(read, gateway).body()));
        return new Snapshot(bodies);
    }

    List<String> operationIds() {
        return bodies.keySet().stream().map(Reads.Read::operationId).toList();
    }

    /** Asserts that every read gives the same response as before, apart from new fields. */
    void assertReadsTheSame(Gateway gateway) {
        List<String> differences = new ArrayList<>();
        bodies.forEach((read, before) -> {
            Answer answer = ask(read, gateway);
            compare(answer.request() + " ", before, answer.body(), differences);
        });
        assertThat(differences).isEmpty();
    }

    private static Answer ask(Reads.Read read, Gateway gateway) {
        return read.call().apply(gateway).is(read.outcome());
    }

    private static void compare(String where, JsonNode before, JsonNode now, List<String> differences) {
        if (before.isObject() && now.isObject()) {
            before.forEachEntry((name, value) -> compare(where + "/" + name, value, now.path(name), differences));
        } else if (before.isArray() && now.isArray() && before.size() == now.size()) {
            for (int i = 0; i < before.size(); i++) {
                compare(where + "/" + i, before.get(i), now.get(i), differences);
            }
        } else if (where.endsWith("/settings") && before.isTextual() && now.isTextual()) {
            // A workspace also has its settings as a JSON string, which may gain keys like any object.
            compare(where, Json.parse(before.asText()), Json.parse(now.asText()), differences);
        } else if (!before.equals(now) && !where.endsWith("/exported_at")) {
            differences.add(where + " was " + before + " and is " + (now.isMissingNode() ? "gone" : now));
        }
    }
}
