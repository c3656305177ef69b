package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import java.util.List;
import java.util.UUID;

/** The three calls that a chat server makes. */
final class ChatCalls {
    static final int PAGE = 50;
    static final int REPORTS_PER_RUN = 30_000;

    private ChatCalls() {}

    static Call check(String channel, String user) {
        return Call.post(
                "/access/v1/evaluation",
                Team.BACKEND.token(),
                Json.of(
                        "subject",
                        Json.of("type", "user", "id", user),
                        "action",
                        Json.of("name", "post"),
                        "resource",
                        Json.of("type", "channel", "id", channel)),
                "{\"decision\":true}");
    }

    static Call report(String channel, String author) {
        return Call.post(
                "/activity",
                Team.BACKEND.token(),
                Json.of(
                        "events",
                        List.of(Json.of(
                                "type",
                                "message.posted",
                                "channel_id",
                                channel,
                                "message_id",
                                UUID.randomUUID().toString(),
                                "author_id",
                                author))),
                "\"skipped\":[]");
    }

    /** {@code hidden} is the right answer, in order. */
    static Call hiddenAuthors(String channel, String viewer, List<String> authors, List<String> hidden) {
        return Call.post(
                "/channels/" + channel + "/hidden-users",
                Team.BACKEND.token(),
                Json.of("author_ids", authors, "viewer_id", viewer),
                Json.of("user_ids", hidden).toString());
    }
}
