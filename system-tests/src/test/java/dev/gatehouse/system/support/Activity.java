package dev.gatehouse.system.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;

/** Bodies for {@code POST /activity}. */
public final class Activity {
    private Activity() {}

    /** Reports one new message that mentions nobody. */
    public static JsonNode oneMessage(String channel, String author) {
        return Json.of(
                "events",
                List.of(Json.of(
                        "type",
                        "message.posted",
                        "channel_id",
                        channel,
                        "message_id",
                        UUID.randomUUID().toString(),
                        "author_id",
                        author)));
    }
}
