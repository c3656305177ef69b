package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import io.restassured.specification.RequestSpecification;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the room and portal APIs, which manage the same channel bans as the main API. */
@SideBySide
class OtherBanApisIT {
    private final Team team = Team.create();
    private final User owner = team.join("member");
    private final long number = ThreadLocalRandom.current().nextLong(1L << 52);
    private final User seven = team.add(
            User.named("Cathy", "sub", "" + number, "picture", "https://example.com/c.png", "auth_time", 1_600_000_000)
                    .known(),
            "member");
    private final Channel channel = team.channel(Team.BACKEND, "external_id", number, "owner_id", owner.id());
    private final String room = "/blockStatus/room/" + number;
    private final String chat = "/v1/portal/chats/" + number;

    @Test
    void aRoomsOwnerCannotFollowTheSignInsOfSomeoneWhoHasLeft() {
        seven.post(team.path("leave")).ok();
        owner.post(channel.path("bans/create"), seven.asTarget()).ok();

        long later = Instant.now().plusSeconds(3600).getEpochSecond();
        User.withClaims(Json.of("sub", seven.id(), "auth_time", later)).known();

        JsonNode ban = Api.send(owner.roomRequest(), "GET", room).ok().at("/result/data/0");

        Instant left = Instant.parse(team.owner()
                .post(team.path("members/get"), seven.asTarget())
                .ok()
                .at("/member/left_at")
                .asText());
        assertThat(ban.at("/blockee/lastLoginTimeMS").asLong()).isEqualTo(left.toEpochMilli());
    }

    @Test
    void aRoomBanRefusesALengthAndPassesOverAnyOtherBody() {
        Function<String, Reply> ban = body -> Api.send(
                owner.roomRequest().contentType("application/json").body(body), "POST", room + "/" + seven.id());

        for (String field : List.of("duration", "until", "durationHours", "expires_at")) {
            ban.apply(Json.of(field, 5).toString()).is("400 VALIDATION_ERROR").says(field);
        }
        ban.apply("{\"a\": [1], \"a\": \"" + "x".repeat(40_000) + "\", \"permanent\": false}")
                .is("400 VALIDATION_ERROR")
                .says("permanent");
        ban.apply(Json.of("permanent", "false").toString())
                .is("400 VALIDATION_ERROR")
                .says("permanent");
        assertThat(channel.bans()).isEmpty();

        ban.apply("{\"expires_at\": \"\", \"until\": null, not JSON").ok();
        assertThat(channel.bans()).hasSize(1);
    }

    enum Way {
        OURS,
        ROOMS,
        PORTAL
    }

    static Stream<Arguments> everyPair() {
        return Stream.of(Way.values()).flatMap(ban -> Stream.of(Way.values()).map(lift -> Arguments.of(ban, lift)));
    }

    @ParameterizedTest
    @MethodSource("everyPair")
    void aBanMadeOneWayIsSeenEnforcedAndLiftedByTheOthers(Way ban, Way lift) {
        channel.add(seven);
        Reply banned = switch (ban) {
            case OURS -> owner.post(channel.path("bans/create"), seven.asTarget());
            case ROOMS -> Api.send(owner.roomRequest(), "POST", room + "/" + seven.id());
            case PORTAL -> portal(session(owner), "/ban", Json.of("user_id", number));
        };
        banned.ok();

        assertThat(channel.members()).containsExactly(owner.id());
        seven.post(channel.path("join")).is("403 banned");
        assertThat(Json.each(channel.bans(), "user_id")).containsExactly(seven.id());
        assertThat(Json.each(Api.send(owner.roomRequest(), "GET", room).ok().at("/result/data"), "blockee/_id"))
                .containsExactly(seven.id());
        Api.send(owner.roomRequest(), "POST", room + "/" + seven.id()).is("409 USER_ALREADY_BLOCKED");

        Reply lifted = switch (lift) {
            case OURS -> owner.post(channel.path("bans/remove"), seven.asTarget());
            case ROOMS -> Api.send(owner.roomRequest(), "DELETE", room + "/" + seven.id());
            case PORTAL -> portal(session(owner), "/unban", Json.of("user_id", number));
        };
        lifted.ok();

        assertThat(channel.bans()).isEmpty();
        seven.post(channel.path("join")).ok();
        assertThat(Json.each(team.log("actor_id", owner.id()), "action")).containsExactly("unban_user", "ban_user");
    }

    @Test
    void roomsAnswerInTheirOwnShape() {
        JsonNode banned = Api.send(
                        owner.roomRequest().contentType("application/json").body("{}"), "POST", room + "/" + seven.id())
                .ok();

        JsonNode time = channel.bans().get(0).get("created_at");
        JsonNode blockee = Json.of(
                "_id",
                seven.id(),
                "id",
                seven.id(),
                "nickname",
                "Cathy",
                "avatarUrl",
                "https://example.com/c.png",
                "lastLoginTimeMS",
                1_600_000_000_000L);
        assertThat(banned)
                .isEqualTo(Json.of(
                        "RC",
                        0,
                        "RM",
                        "OK",
                        "result",
                        Json.of(
                                "appID",
                                "gatehouse",
                                "blockee",
                                blockee,
                                "blocker",
                                owner.id(),
                                "room",
                                "" + number,
                                "createdAt",
                                time,
                                "updatedAt",
                                time)));
        JsonNode listed = Api.send(owner.roomRequest(), "GET", room).ok().at("/result/data/0");
        assertThat(listed.at("/blocker/nickname").asText()).isEqualTo("Bob");
        assertThat(listed.at("/room/id").asText()).isEqualTo("" + number);
        JsonNode lifted = Api.send(owner.roomRequest(), "DELETE", room + "/" + seven.id())
                .ok()
                .get("result");
        assertThat(lifted.get("createdAt")).isEqualTo(time);
        assertThat(Instant.parse(lifted.get("updatedAt").asText())).isAfter(Instant.parse(time.asText()));
    }

    @Test
    void roomsHaveTheirOwnCredentialsRuleAndErrors() {
        String target = room + "/" + seven.id();
        String key = Stack.shared().file().get("room_client_key").asText();
        Api.send(Api.request().header("IM-Authorization", owner.token()), "POST", target)
                .is("401 INVALID_TOKEN")
                .says("IM-CLIENT-KEY");
        Api.send(Api.request().header("IM-Authorization", owner.token()).header("IM-CLIENT-KEY", "wrong"), "GET", room)
                .is("401 INVALID_TOKEN");
        Api.send(owner.request().header("IM-CLIENT-KEY", key), "POST", target).is("401 INVALID_TOKEN");
        Api.send(team.owner().roomRequest(), "POST", target).is("403 INSUFFICIENT_PERMISSIONS");
        Api.send(team.owner().roomRequest(), "GET", room).is("403 INSUFFICIENT_PERMISSIONS");
        Api.send(owner.roomRequest(), "POST", room + "/" + owner.id()).is("400 VALIDATION_ERROR");
        Api.send(owner.roomRequest(), "DELETE", room + "/" + "x".repeat(256)).is("400 VALIDATION_ERROR");
        Api.send(owner.roomRequest(), "POST", room + "/nobody").is("404 ROOM_OR_USER_NOT_FOUND");
        Api.send(owner.roomRequest(), "POST", room + "x/" + seven.id()).is("404 ROOM_OR_USER_NOT_FOUND");
        Api.send(owner.roomRequest(), "DELETE", target).is("404 BLOCK_NOT_FOUND");
        Api.send(owner.roomRequest(), "GET", room + "x").is("404 ROOM_NOT_FOUND");
        Api.sendUnchecked(owner.roomRequest(), "PUT", target).is("405 VALIDATION_ERROR");

        Api.send(
                        Api.request()
                                .header("IM-Authorization", "Bearer " + Team.ROOT.token())
                                .header("IM-CLIENT-KEY", key),
                        "POST",
                        target)
                .ok();
        Api.send(
                        team.owner().roomRequest(),
                        "POST",
                        "/blockStatus/room/" + team.general().id() + "/" + seven.id())
                .ok();
    }

    @Test
    void aPortalBanReplacesTheOneBefore() {
        assertThat(portal(session(owner), "/ban", Json.of("user_id", number, "duration", 1, "reason", "first"))
                        .ok())
                .isEqualTo(Json.of("ok", true));
        portal(session(owner), "/ban", Json.of("user_id", number, "duration", 2_592_000))
                .ok();
        portal(session(owner), "/ban", Json.of("user_id", seven.id(), "duration", 0))
                .ok();
        portal(session(owner), "/ban", Json.of("user_id", number, "duration", 2_592_001))
                .isInvalid("duration");
        portal(session(owner), "/ban", owner.asTarget()).is("400 self_target");

        assertThat(channel.bans())
                .singleElement()
                .satisfies(ban -> assertThat(ban.fieldNames()).toIterable().doesNotContain("reason", "expires_at"));
        portal(session(owner), "/unban", Json.of("user_id", number, "reason", "appeal"))
                .ok();
        portal(session(owner), "/unban", Json.of("user_id", number)).ok();
        portal(session(seven), "/unban", owner.asTarget()).is("403 insufficient_role");
        assertThat(Json.each(team.log("action", "unban_user"), "metadata/reason"))
                .containsExactly("appeal");
    }

    @Test
    void theCookieCountsOnlyFromOurOwnOriginWithJsonOnItsOwnRoutes() {
        JsonNode body = Json.of("user_id", number);
        String gateway = Stack.shared().gateway(0);
        for (String origin : List.of("https://example.com", "null", gateway + "0", "http://127.0.0.1")) {
            portal(session(owner).baseUri(gateway).header("Origin", origin), "/ban", body)
                    .is("401 missing_token")
                    .says("Origin");
        }
        for (String type : List.of("text/plain", "application/x-www-form-urlencoded")) {
            Api.send(session(owner).contentType(type).body(body.toString()), "POST", chat + "/ban")
                    .is("401 missing_token");
        }
        Api.send(
                        session(owner).contentType("application/json").body(body.toString()),
                        "POST",
                        channel.path("bans/create"))
                .is("401 missing_token");
        Api.send(session(Team.ROOT), "GET", "/v1/admin/bans").is("401 NOT_AUTHENTICATED");
        Api.send(session(owner), "GET", room).is("401 INVALID_TOKEN");
        assertThat(channel.bans()).isEmpty();

        portal(session(owner).baseUri(gateway).header("Origin", gateway), "/ban", body)
                .ok();
        portal(session(owner).header("Origin", Stack.ALLOWED_ORIGIN), "/unban", body)
                .ok();
    }

    @Test
    void eachApisDocumentedCurlLineWorks() {
        String gateway = Stack.shared().gateway(0);
        String json = "Content-Type: application/json";

        assertThat(curl(
                                "-X",
                                "POST",
                                gateway + room + "/" + seven.id(),
                                "-H",
                                "IM-CLIENT-KEY: "
                                        + Stack.shared()
                                                .file()
                                                .get("room_client_key")
                                                .asText(),
                                "-H",
                                "IM-Authorization: " + owner.token())
                        .get("RM")
                        .asText())
                .isEqualTo("OK");
        assertThat(curl(
                        "-X",
                        "POST",
                        gateway + chat + "/ban",
                        "-H",
                        json,
                        "-b",
                        "psession=" + owner.token(),
                        "-d",
                        Json.of("user_id", number, "duration", 86_400, "reason", "rules")
                                .toString()))
                .isEqualTo(Json.of("ok", true));
        assertThat(curl(
                                "-X",
                                "POST",
                                gateway + seven.onPlatform("ban"),
                                "-H",
                                "Authorization: Bearer " + Team.ROOT.token(),
                                "-H",
                                json,
                                "-d",
                                "{\"reason\": \"spam\"}")
                        .get("action")
                        .asText())
                .isEqualTo("ban");
    }

    private static JsonNode curl(String... arguments) {
        return Json.parse(Shell.run(
                        Stack.CHECKOUT,
                        Map.of(),
                        Stream.concat(Stream.of("curl", "-s"), Stream.of(arguments))
                                .toArray(String[]::new))
                .output());
    }

    private static RequestSpecification session(User user) {
        return Api.request().cookie("theme", "dark").cookie("psession", user.token());
    }

    private Reply portal(RequestSpecification request, String route, JsonNode body) {
        return Api.send(request.contentType("application/json").body(body.toString()), "POST", chat + route);
    }
}
