package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Statements;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SideBySide
class AccessCheckIT {
    private static final String ONE = "/access/v1/evaluation";
    private static final String MANY = "/access/v1/evaluations";

    private final Team team = Team.create();

    static Stream<Arguments> scenarios() {
        return Stream.of("none", "timeout", "channel ban", "ban", "platform ban")
                .flatMap(sanction -> Stream.of("owner", "admin", "member", "guest", "outsider", "platform-admin")
                        .map(role -> Arguments.of(role, sanction)));
    }

    /**
     * Compares each access check with the real route for that action, under every setting and in every kind of channel.
     */
    @ParameterizedTest
    @MethodSource("scenarios")
    void theCheckAndTheRealRouteAgree(String role, String sanction) {
        User user = User.named("Bob").known();
        User victim = team.join("guest");
        team.add(user, Team.ROLES.contains(role) ? role : "member");
        User other = team.join("member");
        Channel inPublic = team.channel(other);
        Channel inPrivate = team.channel(other, "type", "private");
        List<Channel> channels = List.of(
                team.general(), inPublic, inPrivate, team.channel(other), team.channel(other, "type", "private"));
        inPublic.add(user);
        inPrivate.add(user);
        impose(sanction, user, channels);
        if (!Team.ROLES.contains(role)) {
            Team.ROOT.post(team.path("members/remove"), user.asTarget());
        }
        User caller = role.equals("platform-admin")
                ? User.withClaims(Json.of("sub", user.id(), "groups", List.of(role)))
                : user;

        for (String level : List.of("everyone", "members", "admins")) {
            Team.ROOT
                    .post(
                            team.path("update"),
                            Json.of(
                                    "settings",
                                    Json.of("who_can_create_channels", level, "who_can_create_invites", level)))
                    .ok();
            agree(
                    caller,
                    "create_channel",
                    "workspace",
                    team.id(),
                    caller.post(team.path("channels/create"), Json.of("name", "new")));
            agree(
                    caller,
                    "create_invite",
                    "workspace",
                    team.id(),
                    caller.post(team.path("invites/create"), Json.of("role", "guest")));
        }
        agree(caller, "read", "workspace", team.id(), caller.post(team.path("channels/list")));
        agree(caller, "moderate", "workspace", team.id(), caller.post(team.path("bans/remove"), victim.asTarget()));
        for (Channel channel : channels) {
            // An owner may lift a ban even where they may not moderate, so for owners only the ban route is compared.
            for (String route : role.equals("owner") ? List.of("bans/create") : List.of("bans/create", "bans/remove")) {
                agree(
                        caller,
                        "moderate",
                        "channel",
                        channel.id(),
                        caller.post(channel.path(route), Json.of("user_id", User.unique())));
            }
            Reply members = caller.post(channel.path("members/list"));
            boolean seesOnlyAsAdmin = members.status() == 200
                    && channel.view().get("type").asText().equals("private")
                    && !channel.members().contains(user.id());
            if (seesOnlyAsAdmin) {
                assertThat(decide(user, "read", "channel", channel.id())).isEqualTo("not_in_channel");
            } else {
                agree(caller, "read", "channel", channel.id(), members);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "everyone, ok, ok, ok",
        "members, insufficient_role, ok, ok",
        "admins, insufficient_role, insufficient_role, ok"
    })
    void pinsAndEmojiFollowTheirSettings(String level, String guest, String member, String admin) {
        Map<User, String> expected =
                Map.of(team.join("guest"), guest, team.join("member"), member, team.join("admin"), admin);
        team.set("who_can_pin_messages", level);
        expected.forEach((user, decision) -> assertThat(
                        decide(user, "pin_message", "channel", team.general().id()))
                .isEqualTo(decision));
        team.set("who_can_pin_messages", "everyone");
        team.set("who_can_manage_custom_emoji", level);
        expected.forEach((user, decision) ->
                assertThat(decide(user, "manage_emoji", "workspace", team.id())).isEqualTo(decision));
    }

    @Test
    void postingNeedsTheChannelAndADenialSaysUntilWhen() {
        User bob = team.join("member");
        String external = User.unique();
        Channel channel = team.channel(Team.BACKEND, "external_id", external);
        assertThat(List.of(decide(bob, "read", "channel", external), decide(bob, "post", "channel", external)))
                .containsExactly("ok", "not_in_channel");
        channel.add(bob);
        assertThat(decide(bob, "post", "channel", external)).isEqualTo("ok");

        team.timeOut(bob, 600);
        assertThat(List.of(decide(bob, "read", "channel", external), decide(bob, "post", "channel", external)))
                .containsExactly("ok", "timed_out");
        JsonNode ban = team.ban(bob, "duration_hours", 1);

        assertThat(bob.post(ONE, question(bob, "post", "channel", external)).ok())
                .isEqualTo(Json.of(
                        "decision", false, "context", Json.of("reason", "banned", "until", ban.get("expires_at"))));
    }

    @Test
    void anythingUnknownIsADenialAndAnythingMissingIsNot() {
        User alice = team.owner();
        assertThat(decide(alice, "dance", "workspace", team.id())).isEqualTo("unknown_action");
        assertThat(decide(alice, "read", "planet", team.id())).isEqualTo("unknown_resource_type");
        assertThat(decide(alice, "read", "workspace", "nonsense")).isEqualTo("workspace_not_found");
        assertThat(decide(alice, "read", "channel", team.id())).isEqualTo("channel_not_found");
        assertThat(decide(new User("", ""), "read", "workspace", team.id())).isEqualTo("unknown_subject");
        ObjectNode robot = question(alice, "read", "workspace", team.id());
        robot.withObjectProperty("subject").put("type", "robot");
        assertThat(alice.post(ONE, robot).ok().get("decision").asBoolean()).isFalse();
        alice.post(ONE, robot.without("action")).isInvalid("action");
    }

    @Test
    void unknownFieldsAreIgnoredAndAWrongContentTypeIs400() {
        User alice = team.owner();
        ObjectNode question = question(alice, "read", "workspace", team.id()).put("colour", "red");
        question.withObjectProperty("subject").putObject("properties").put("department", "Sales");

        assertThat(alice.post(ONE + "?colour=red", question).ok()).isEqualTo(Json.of("decision", true));
        for (String path : List.of(ONE, MANY, "/access/v1/search/action")) {
            Api.send(alice.request().contentType("text/plain").body(question.toString()), "POST", path)
                    .is("400 invalid_request")
                    .says("Content-Type");
        }
    }

    @Test
    void aUserAsksOnlyAboutThemselves() {
        User bob = team.join("member");
        JsonNode aboutBob = question(bob, "read", "workspace", team.id());

        team.owner().post(ONE, aboutBob).is("403 insufficient_role");
        team.owner().post(MANY, Json.of("evaluations", List.of(aboutBob))).is("403 insufficient_role");
        Reply own = Api.send(
                bob.request()
                        .header("X-Request-ID", "abc-123")
                        .contentType("application/json")
                        .body(aboutBob.toString()),
                "POST",
                ONE);

        assertThat(own.ok()).isEqualTo(Json.of("decision", true));
        assertThat(own.response().header("X-Request-ID")).isEqualTo("abc-123");
    }

    @ParameterizedTest
    @CsvSource({"execute_all, true false false true", "deny_on_first_deny, true false", "permit_on_first_permit, true"})
    void aBatchHasDefaultsAndStopsWhereItsSemanticSays(String semantic, String decisions) {
        ObjectNode request = question(team.join("member"), "read", "workspace", team.id());
        assertThat(Team.BACKEND.post(MANY, request).ok()).isEqualTo(Json.of("decision", true));
        request.setAll(Json.of(
                "options",
                Json.of("evaluations_semantic", semantic),
                "evaluations",
                List.of(
                        Json.of(),
                        Json.of("action", Json.of("name", "moderate")),
                        Json.of("resource", Json.of("type", "channel")),
                        Json.of(
                                "resource",
                                Json.of("type", "channel", "id", team.general().id())))));

        assertThat(String.join(
                        " ", Json.each(Team.BACKEND.post(MANY, request).ok().get("evaluations"), "decision")))
                .isEqualTo(decisions);
    }

    @Test
    @Alone
    void aCheckIsOneQueryAndABatchOfAThousandTwo() throws SQLException {
        String general = team.general().id();
        List<String> ids = team.addMany(500);
        List<ObjectNode> questions = ids.stream()
                .map(id -> new User(id, ""))
                .flatMap(user -> Stream.of(
                        question(user, "post", "channel", general), question(user, "moderate", "workspace", team.id())))
                .toList();
        User backend = User.platformService().known().known();
        // The background jobs that build search keys read the same tables, and skip locked rows.
        String ofRights = "(?i)^(?!.*SKIP LOCKED)\\s*select.*(restriction|member|profile)";

        assertThat(Statements.during(
                        ofRights, () -> backend.post(ONE, questions.get(0)).ok()))
                .isOne();
        assertThat(Statements.during(
                        ofRights,
                        () -> assertThat(Json.each(
                                        backend.post(MANY, Json.of("evaluations", questions))
                                                .ok()
                                                .get("evaluations"),
                                        "decision"))
                                .isEqualTo(Collections.nCopies(500, List.of("true", "false")).stream()
                                        .flatMap(List::stream)
                                        .toList())))
                .isEqualTo(2);
        backend.post(MANY, Json.of("evaluations", Collections.nCopies(1001, questions.get(0))))
                .isInvalid("1000");
    }

    @Test
    @Alone
    void checksThatArriveTogetherEachGetTheirOwnAnswer() {
        Team crowd = Team.create();
        List<String> members = crowd.addMany(10);
        String account = "backend-" + User.unique();
        User revoked = backEndToken(account, -60).known();
        Team.ROOT.post(revoked.onPlatform("revoke-roles")).ok();
        User renewed = backEndToken(account, 30).known();
        Map<Supplier<Reply>, String> expected = new LinkedHashMap<>();
        for (String member : members) {
            expected.put(() -> mayPost(Team.BACKEND, member, crowd), "200 true");
            expected.put(() -> mayPost(Team.BACKEND, member + "-stranger", crowd), "200 false");
            expected.put(() -> mayPost(revoked, member, crowd), "403 ");
            expected.put(() -> mayPost(renewed, member, crowd), "200 true");
        }

        assertThat(Api.atOnce(List.copyOf(expected.keySet())).stream()
                        .map(reply -> reply.status() + " "
                                + Json.parse(reply.response().asString())
                                        .path("decision")
                                        .asText()))
                .containsExactlyElementsOf(expected.values());
    }

    private static User backEndToken(String account, int secondsFromNow) {
        return User.withClaims(Json.of(
                "sub",
                account,
                "groups",
                List.of("platform-service"),
                "iat",
                Instant.now().getEpochSecond() + secondsFromNow));
    }

    private static Reply mayPost(User asker, String user, Team where) {
        return asker.post(
                "/access/v1/evaluation",
                Json.of(
                        "subject",
                        Json.of("type", "user", "id", user),
                        "action",
                        Json.of("name", "post"),
                        "resource",
                        Json.of("type", "workspace", "id", where.id())));
    }

    @Test
    void theMetadataNamesEveryEndpoint() {
        JsonNode metadata =
                Api.getWithoutToken("/.well-known/authzen-configuration").ok();

        String base = metadata.get("policy_decision_point").asText();
        assertThat(base).isIn(Stack.shared().gateway(0), Stack.shared().gateway(1));
        assertThat(metadata)
                .isEqualTo(Json.of(
                        "policy_decision_point",
                        base,
                        "access_evaluation_endpoint",
                        base + ONE,
                        "access_evaluations_endpoint",
                        base + MANY,
                        "search_subject_endpoint",
                        base + "/access/v1/search/subject",
                        "search_resource_endpoint",
                        base + "/access/v1/search/resource",
                        "search_action_endpoint",
                        base + "/access/v1/search/action"));
    }

    private void impose(String sanction, User user, List<Channel> channels) {
        switch (sanction) {
            case "timeout" ->
                Team.ROOT
                        .post(team.path("timeouts/create"), user.asTarget("duration_seconds", 600))
                        .ok();
            case "channel ban" ->
                channels.forEach(channel -> Team.ROOT
                        .post(channel.path("bans/create"), user.asTarget())
                        .ok());
            case "ban" ->
                Team.ROOT.post(team.path("bans/create"), user.asTarget()).ok();
            case "platform ban" ->
                Team.ROOT
                        .post(user.onPlatform("ban"), Json.of("reason", "spam"))
                        .ok();
            default -> assertThat(sanction).isEqualTo("none");
        }
    }

    /**
     * Asserts that the check agrees with the route. A route that finds no ban to lift or member to ban counts as
     * allowed.
     */
    private void agree(User user, String action, String type, String id, Reply route) {
        String outcome = route.outcome();
        String expected =
                List.of("200", "404 ban_not_found", "400 target_not_member").contains(outcome)
                        ? "ok"
                        : outcome.substring("403 ".length());
        // A private channel is hidden only from the banned user. A back end that asks about that user is told of the
        // ban.
        if (expected.equals("channel_not_found")
                && user.get(team.path()).outcome().equals("403 banned")) {
            JsonNode own = user.post(ONE, question(user, action, type, id)).ok();
            assertThat(own.at("/context/reason").asText()).isEqualTo(expected);
            expected = "banned";
        }

        assertThat(decide(user, action, type, id))
                .as("%s on a %s", action, type)
                .isEqualTo(expected);
    }

    private static String decide(User user, String action, String type, String id) {
        JsonNode answer =
                Team.BACKEND.post(ONE, question(user, action, type, id)).ok();
        return answer.get("decision").asBoolean()
                ? "ok"
                : answer.at("/context/reason").asText();
    }

    private static ObjectNode question(User user, String action, String type, String id) {
        return Json.of(
                "subject",
                Json.of("type", "user", "id", user.id()),
                "action",
                Json.of("name", action),
                "resource",
                Json.of("type", type, "id", id));
    }
}
