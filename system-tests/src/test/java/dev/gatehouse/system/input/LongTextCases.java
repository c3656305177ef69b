package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that a text's length is limited before it reaches a regex or a normaliser, which can take quadratic time. */
abstract class LongTextCases {
    // Putting these marks in order would take longer than the gateway waits for an answer.
    private static final String MARKS = "a" + "\u0301".repeat(80_000) + "\u0316".repeat(80_000);

    private final Team team = Team.create();
    private final User alice = team.owner();

    @ParameterizedTest
    @ValueSource(ints = {65, 32_000})
    void aLongTimeIsRefusedForItsLength(int length) {
        String time = "T".repeat(length);

        for (String field : List.of("since", "until")) {
            isTooLong(alice.post(team.path("moderation-log/list"), Json.of(field, time)), field);
            String query = "?" + field + "=" + time.substring(0, Math.min(length, 3000));
            isTooLong(alice.get(team.path("moderation-log/export" + query)), field);
            Team.ROOT
                    .get("/v1/admin/moderation-log" + query)
                    .is("400 VALIDATION_ERROR")
                    .says(field)
                    .says("limit");
        }
        isTooLong(alice.post(team.path("invites/create"), Json.of("expires_at", time)), "expires_at");
        isTooLong(User.named("Olga").post(team.path("moderation-log/list"), Json.of("since", time)), "since");
    }

    @Test
    void aLongNameIsRefusedBeforeItIsNormalised() {
        JsonNode named = Json.of("name", MARKS);

        for (String path : List.of(
                "/workspaces/create",
                team.path("update"),
                team.path("channels/create"),
                team.general().path("update"))) {
            isTooLong(alice.post(path, named), "name");
        }
        isTooLong(
                alice.post(team.path("members/update-profile"), Json.of("display_name_override", MARKS)),
                "display_name_override");
        isTooLong(
                Team.BACKEND.post(
                        team.path("members/add"),
                        Json.of("members", List.of(Json.of("user_id", User.unique(), "display_name", MARKS)))),
                "display_name");
    }

    @ParameterizedTest
    @CsvSource({"members/list, query", "delete, name"})
    void textThatIsOnlyComparedHasALimitToo(String route, String field) {
        isTooLong(alice.post(team.path(route), Json.of(field, "a".repeat(1001))), field);
        isTooLong(alice.post(team.path(route), Json.of(field, MARKS)), field);
    }

    @Test
    void theLimitLeavesRoomForDecomposedLettersAndOuterSpaces() {
        String spaces = " ".repeat(2000);
        // Each of these is three characters that compose to one.
        String decomposed = "e\u0323\u0302".repeat(100);

        assertThat(team.channel(alice, "name", spaces + decomposed + spaces)
                        .view()
                        .get("name")
                        .asText())
                .isEqualTo("\u1ec7".repeat(100));
        assertThat(alice.post(team.path("members/list"), Json.of("query", "a".repeat(1000)))
                        .ok()
                        .get("members"))
                .isEmpty();
        alice.post(team.path("delete"), Json.of("name", spaces + team.name() + spaces))
                .ok();
    }

    private static void isTooLong(Reply reply, String field) {
        reply.isInvalid(field).says("limit");
    }
}
