package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Activity;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** The three calls that a chat server makes. */
final class ChatCalls {
    static final int PAGE = 50;
    static final int REPORTS_PER_RUN = 30_000;

    /* Each of a chat server's pods has fetched its own token, at a different time. */
    private static final List<String> TOKENS = IntStream.range(0, 16)
            .mapToObj(pod -> User.withClaims(Json.of(
                            "sub",
                            Team.BACKEND.id(),
                            "groups",
                            List.of("platform-service"),
                            "iat",
                            Instant.now().getEpochSecond() - 60L * pod))
                    .token())
            .toList();

    private ChatCalls() {}

    private static String token() {
        return TOKENS.get(ThreadLocalRandom.current().nextInt(TOKENS.size()));
    }

    static Call check(String action, String channel, String user) {
        return Call.post(
                "/access/v1/evaluation",
                token(),
                Json.of(
                        "subject",
                        Json.of("type", "user", "id", user),
                        "action",
                        Json.of("name", action),
                        "resource",
                        Json.of("type", "channel", "id", channel)),
                "{\"decision\":true}");
    }

    static Call report(String channel, String author) {
        return Call.post("/activity", token(), Activity.oneMessage(channel, author), "\"skipped\":[]");
    }

    /** {@code hidden} is the right answer, in order. */
    static Call hiddenAuthors(String channel, String viewer, List<String> authors, List<String> hidden) {
        return Call.post(
                "/channels/" + channel + "/hidden-users",
                token(),
                Json.of("author_ids", authors, "viewer_id", viewer),
                Json.of("user_ids", hidden).toString());
    }
}
