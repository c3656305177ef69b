package dev.gatehouse.system.fault;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;

/** A sanction or block that a user can be under. Each has the name that its events carry. */
enum Mark {
    BAN("ban", "workspace"),
    TIMEOUT("timeout", "workspace"),
    CHANNEL_BAN("ban", "channel"),
    PLATFORM_BAN("ban", "platform"),
    BLOCK("block", "");

    private final String kind;
    private final String scope;

    Mark(String kind, String scope) {
        this.kind = kind;
        this.scope = scope;
    }

    static Mark of(JsonNode event) {
        return Stream.of(values())
                .filter(mark -> event.get("type").asText().startsWith("gatehouse." + mark.kind + ".")
                        && event.at("/data/scope").asText().equals(mark.scope))
                .findFirst()
                .orElseThrow();
    }
}
