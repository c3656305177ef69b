package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks that the variations which ordinary clients send give the same result as clean input. The shared stack runs in
 * a Turkish locale, in a time zone far from UTC.
 */
abstract class SpellingCases {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # encoding,   mark,  Content-Type
            UTF-8,        true,  application/json
            UTF-8,        true,  application/json; charset=ISO-8859-1
            UTF-8,        false, application/x-www-form-urlencoded
            UTF-8,        false, APPLICATION/JSON;CHARSET="utf-8"
            UTF-8,        false,
            UTF-16LE,     true,  application/json
            UTF-16LE,     false, application/json; charset=utf-16
            UTF-16BE,     true,  application/json
            UTF-16BE,     false, application/json
            UTF-32LE,     true,  application/json
            windows-1252, false, application/json; charset=windows-1252
            """)
    void aBodyIsReadInTheEncodingThatItShowsOrDeclares(String encoding, boolean mark, String type) {
        String body = (mark ? "\uFEFF" : "") + "{\r\n  \"user_id\": \"" + bob.id()
                + "\",\r\n  \"reason\": \"Größe €\"\r\n}\r\n";

        assertThat(ban(body.getBytes(Charset.forName(encoding)), type)
                        .at("/ban/reason")
                        .asText())
                .isEqualTo("Größe €");
    }

    @ParameterizedTest
    @CsvSource({"f6, UTF-8", "c0af, UTF-8", "eda080, UTF-8", "81, windows-1252"})
    void bytesThatAreNotValidAreRefusedAndNeverGarbled(String bytes, String charset) {
        String body = HexFormat.of().formatHex(("{\"user_id\": \"" + bob.id() + "\", \"reason\": \"").getBytes(UTF_8))
                + bytes + "227d";

        assertThat(ban(HexFormat.of().parseHex(body), "application/json; charset=" + charset)
                        .at("/error/message")
                        .asText())
                .contains("not valid " + charset);
        assertThat(ban("{}".getBytes(UTF_8), "application/json; charset=klingon")
                        .at("/error/reason")
                        .asText())
                .isEqualTo("unsupported_media_type");
        Api.sendUnchecked(Team.ROOT.request(), "POST", "/v1/admin/users/a%f6/unban")
                .is("400 VALIDATION_ERROR")
                .says("UTF-8");
        assertThat(team.bans()).isEmpty();
    }

    @Test
    void valuesMayBeSpeltLoosely() {
        for (String role : List.of("Admin", " member ", "ADMIN", "GUEST")) {
            team.setRole(bob, role);
            assertThat(team.roleOf(bob)).isEqualTo(role.strip().toLowerCase(Locale.ROOT));
        }
        for (String hours : List.of("24", "\"24\"", "24.0", "2.4e1")) {
            long user = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
            JsonNode ban = alice.post(
                            team.path("bans/create"),
                            "{\"user_id\": " + user + ", \"allow_non_member\": true, \"duration_hours\": " + hours
                                    + "}")
                    .ok()
                    .get("ban");
            assertThat(ban.get("user_id").textValue()).isEqualTo("" + user);
            assertThat(Duration.between(
                            Instant.parse(ban.get("created_at").asText()),
                            Instant.parse(ban.get("expires_at").asText())))
                    .hasHours(24);
            assertThat(ban.get("created_at").asText()).endsWith("Z");
        }
    }

    @Test
    void pathsAndHeadersMayBeToo() {
        JsonNode invite = team.invite();
        String lowerInvite = invite.get("id").asText().toLowerCase(Locale.ROOT);

        for (String scheme : List.of("bearer ", "BEARER  ")) {
            Api.send(
                            Api.request().header("Authorization", scheme + bob.token()),
                            "GET",
                            team.path().toLowerCase(Locale.ROOT) + "/")
                    .ok();
        }
        bob.post(team.general().path("members/list").toLowerCase(Locale.ROOT)).ok();
        for (String tail : List.of("%20", "%0A", "%0D%0A", "%C2%A0")) {
            User.named("Carol")
                    .post("/invites/" + invite.get("code").asText() + tail + "/accept")
                    .ok();
        }
        alice.post(team.path("invites/revoke"), Json.of("invite_id", lowerInvite))
                .ok();
        team.awaitLog("revoke_invite", 1);
        assertThat(team.log("target_id", lowerInvite)).hasSize(2);
    }

    @Test
    void aDateIsItsMidnightInUtcAndAnOffsetIsHonoured() {
        Instant time = Instant.parse(team.ban(bob).get("created_at").asText());
        LocalDate day = LocalDate.ofInstant(
                Instant.parse(
                        team.log("action", "ban_user").get(0).get("created_at").asText()),
                ZoneOffset.UTC);

        assertThat(team.log(
                        "action",
                        "ban_user",
                        "since",
                        day.toString(),
                        "until",
                        day.plusDays(1).toString()))
                .hasSize(1);
        assertThat(team.log(
                        "action",
                        "ban_user",
                        "since",
                        time.atOffset(ZoneOffset.ofHours(9)).toString()))
                .hasSize(1);
        assertThat(team.log(
                        "action",
                        "ban_user",
                        "until",
                        time.atOffset(ZoneOffset.ofHours(9)).toString()))
                .isEmpty();
    }

    @Test
    void namesFoldTheSameInAnyLocaleAndSearchHasNoWildcards() {
        String tag = User.unique();
        assertThat(alice.post("/workspaces/create", Json.of("name", "TITLE Ge\u0301e " + tag))
                        .ok()
                        .at("/workspace/name")
                        .asText())
                .isEqualTo("TITLE G\u00e9e " + tag);
        alice.post("/workspaces/create", Json.of("name", "title g\u00e9e " + tag))
                .is("400 name_taken");
        User iris = team.add(User.named("Iris", "name", "IRIS_1").known(), "member");

        assertThat(Stream.of("iri", "iris_", "_ris", "i%s", "\\")
                        .map(query -> Json.each(
                                alice.post(team.path("members/list"), Json.of("query", query))
                                        .ok()
                                        .get("members"),
                                "user_id")))
                .containsExactly(List.of(iris.id()), List.of(iris.id()), List.of(), List.of(), List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "duration_hours": 1.5                     | duration_hours
            "duration_hours": 99999999999999999999    | duration_hours
            "duration_hours": 1e999999999             | duration_hours
            "duration_hours": true                    | duration_hours
            "duration_hours": [1]                     | duration_hours
            "reason": "a\\u0000b"                     | reason
            "reason": "a\\ud800b"                     | reason
            "reason": {"text": "a"}                   | reason
            "reason": "a", "reason": "b"              | reason
            "hide_messages": 1                        | hide_messages
            "hide_messages": []                       | hide_messages
            """)
    void aBadValueIsNamedAndChangesNothing(String field, String name) {
        Reply reply = alice.post(team.path("bans/create"), "{\"user_id\": \"" + bob.id() + "\", " + field + "}");

        assertThat(reply.says(name).status()).isEqualTo(400);
        assertThat(team.roleOf(bob)).isEqualTo("member");
    }

    /** Sends a ban with curl, because REST Assured would add a charset of its own. */
    private JsonNode ban(byte[] body, String type) {
        String bytes = IntStream.range(0, body.length)
                .mapToObj(i ->
                        "\\" + Integer.toOctalString(0x200 | (body[i] & 0xFF)).substring(1))
                .collect(Collectors.joining());
        return Json.parse(Shell.run(
                        Stack.CHECKOUT,
                        Map.of("BYTES", bytes, "TYPE", requireNonNullElse(type, ""), "TOKEN", alice.token()),
                        "sh",
                        "-c",
                        "printf \"$BYTES\" | curl -s --data-binary @- -H \"Content-Type:$TYPE\" -H \"Authorization: Bearer $TOKEN\" "
                                + Stack.shared().gateway(0) + team.path("bans/create"))
                .output());
    }
}
