package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds what an AsyncAPI document has removed, renamed or newly required since an earlier version. */
final class EventChanges {
    private EventChanges() {}

    private record Message(SchemaChanges direction, Schema payload) {}

    static List<String> between(JsonNode earlier, JsonNode current) {
        Map<String, Message> now = messages(current);
        List<String> breaks = new ArrayList<>();
        messages(earlier)
                .forEach((name, before) -> breaks.addAll(
                        now.containsKey(name)
                                ? before.direction()
                                        .between(
                                                name,
                                                before.payload(),
                                                now.get(name).payload())
                                : List.of(name + ": removed")));
        return breaks;
    }

    /** Returns the messages by action, topic and name, so that a message that has moved counts as removed. */
    private static Map<String, Message> messages(JsonNode document) {
        Map<String, Message> messages = new LinkedHashMap<>();
        for (JsonNode operation : document.path("operations")) {
            String action = operation.get("action").asText();
            SchemaChanges direction = action.equals("send") ? SchemaChanges.OUTPUT : SchemaChanges.INPUT;
            JsonNode channel = Schema.resolve(document, operation.get("channel"));
            channel.path("messages").forEachEntry((name, message) -> {
                Schema payload =
                        Schema.of(document, Schema.resolve(document, message).get("payload"));
                messages.put(
                        action + " " + channel.get("address").asText() + " " + name, new Message(direction, payload));
            });
        }
        return messages;
    }
}
