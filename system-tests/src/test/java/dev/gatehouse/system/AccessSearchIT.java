package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** AuthZEN's searches. In one table of users, places and actions, each search must agree with the access check. */
class AccessSearchIT {
    private static final List<String> ACTIONS =
            List.of("create_channel", "create_invite", "manage_emoji", "moderate", "pin_message", "post", "read");
    private static final Team TEAM = Team.create();
    private static final Map<String, User> USERS = new LinkedHashMap<>();
    private static final List<JsonNode> PLACES = new ArrayList<>();
    private static final List<Check> ALLOWED = new ArrayList<>();

    private record Check(User user, String action, JsonNode place) {}

    @BeforeAll
    static void fillTheTable() {
        User owner = TEAM.owner();
        Channel open = TEAM.channel(cast("founder", "member"));
        Channel closed = TEAM.channel(USERS.get("founder"), "type", "private");
        Channel byAGuest = TEAM.channel(
                Team.ROOT, "owner_id", cast("guest who owns a channel", "guest").id());
        USERS.put("owner", owner);
        Stream.of("admin", "member", "guest", "outsider").forEach(role -> cast(role, role));
        USERS.put("platform admin", TEAM.add(User.platformAdmin().known(), "guest"));
        for (String role : List.of("admin", "member", "guest")) {
            closed.add(open.add(cast(role + " inside", role)));
        }
        Stream.of("timed out", "banned", "banned from the channels", "banned from the platform", "gone")
                .forEach(name -> closed.add(open.add(cast(name, "admin"))));
        TEAM.timeOut(USERS.get("timed out"), 3600);
        TEAM.ban(USERS.get("banned"));
        Stream.of(open, closed)
                .forEach(channel -> owner.post(
                                channel.path("bans/create"),
                                USERS.get("banned from the channels").asTarget())
                        .ok());
        Team.ROOT
                .post(USERS.get("banned from the platform").onPlatform("ban"), Json.of("reason", "spam"))
                .ok();
        USERS.get("gone").post(TEAM.path("leave")).ok();

        PLACES.add(entity("workspace", TEAM.id()));
        Stream.of(TEAM.general(), open, closed, byAGuest)
                .forEach(channel -> PLACES.add(entity("channel", channel.id())));
        List<Check> all = USERS.values().stream()
                .flatMap(user -> ACTIONS.stream()
                        .flatMap(action -> PLACES.stream().map(place -> new Check(user, action, place))))
                .toList();
        JsonNode decisions = Team.BACKEND
                .post(
                        "/access/v1/evaluations",
                        Json.of(
                                "evaluations",
                                all.stream()
                                        .map(check -> question(check.user(), check.action(), check.place()))
                                        .toList()))
                .ok()
                .get("evaluations");
        IntStream.range(0, all.size())
                .filter(i -> decisions.get(i).get("decision").asBoolean())
                .mapToObj(all::get)
                .forEach(ALLOWED::add);
        assertThat(ALLOWED).hasSizeBetween(100, all.size() - 100);
    }

    @ParameterizedTest
    @FieldSource("ACTIONS")
    void theSubjectSearchAgrees(String action) {
        for (JsonNode place : PLACES) {
            assertThat(search(Team.BACKEND, "subject", question(null, action, place), 4, "id"))
                    .as(place.toString())
                    .containsExactlyInAnyOrderElementsOf(allowed(
                            check -> check.action().equals(action)
                                    && check.place().equals(place),
                            check -> check.user().id()));
        }
    }

    static Stream<String> names() {
        return USERS.keySet().stream();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theResourceAndActionSearchesAgree(String name) {
        User user = USERS.get(name);
        for (String action : List.of("read", "post", "moderate", "pin_message")) {
            List<String> found = Stream.of("workspace", "channel")
                    .flatMap(type ->
                            search(Team.BACKEND, "resource", question(user, action, Json.of("type", type)), 3, "id")
                                    .stream())
                    .toList();

            assertThat(found)
                    .as(action)
                    .isEqualTo(allowed(
                            check -> check.user().equals(user) && check.action().equals(action),
                            check -> check.place().get("id").asText()));
        }
        for (JsonNode place : PLACES) {
            assertThat(search(Team.BACKEND, "action", question(user, "", place), 4, "name"))
                    .as(place.toString())
                    .isEqualTo(allowed(
                            check -> check.user().equals(user) && check.place().equals(place), Check::action));
        }
    }

    @Test
    void aUserSearchesOnlyAboutThemselvesAndNeverForSubjects() {
        User guest = USERS.get("guest");
        ObjectNode own = question(guest, "read", PLACES.get(1));

        assertThat(search(guest, "resource", own, 50, "id"))
                .containsExactly(TEAM.general().id());
        assertThat(search(guest, "action", own, 50, "name")).containsExactly("post", "read");
        guest.post("/access/v1/search/subject", own).is("403 insufficient_role");
        for (String kind : List.of("resource", "action")) {
            TEAM.owner().post("/access/v1/search/" + kind, own).is("403 insufficient_role");
        }
    }

    @Test
    void aFewAmongManyAreFoundAcrossShortPages() {
        Team team = Team.create();
        team.addMany(1000);
        team.addMany(100);
        User admin = team.join("admin");
        ObjectNode question = question(null, "moderate", entity("workspace", team.id()));

        assertThat(Team.BACKEND.post("/access/v1/search/subject", question).ok().get("results"))
                .hasSize(1);
        assertThat(search(Team.BACKEND, "subject", question, 50, "id"))
                .containsExactly(team.owner().id(), admin.id());
    }

    @Test
    void aChannelIsNamedByItsExternalIdAndFoundWithIt() {
        Team team = Team.create();
        String room = "room-" + User.unique();
        team.channel(Team.ROOT, "external_id", room, "owner_id", team.owner().id());
        ObjectNode question = question(team.owner(), "post", entity("channel", room))
                .set("context", Json.of("workspace_id", team.id()));

        assertThat(search(Team.BACKEND, "subject", question, 50, "id"))
                .containsExactly(team.owner().id());
        assertThat(search(Team.BACKEND, "resource", question, 50, "properties/external_id"))
                .containsExactly("", room);
    }

    @Test
    void aLimitOfZeroCountsAsAbsent() {
        String path = "/access/v1/search/subject";
        ObjectNode question = question(null, "read", PLACES.get(0));
        JsonNode usual = Team.BACKEND.post(path, question).ok();

        question.putObject("page").put("limit", 0);

        assertThat(usual.get("results")).isNotEmpty();
        assertThat(Team.BACKEND.post(path, question).ok()).isEqualTo(usual);
    }

    @Test
    void whatIsUnknownHasNoResultsAndWhatIsMalformedIsNamed() {
        String path = "/access/v1/search/subject";
        for (ObjectNode unknown : List.of(
                question(null, "fly", PLACES.get(0)),
                question(null, "read", entity("channel", User.unique())),
                question(null, "read", entity("planet", TEAM.id())))) {
            assertThat(search(Team.BACKEND, "subject", unknown, 50, "id")).isEmpty();
        }
        JsonNode token = Team.BACKEND
                .post(path, question(null, "read", PLACES.get(0)).<ObjectNode>set("page", Json.of("limit", 1)))
                .ok()
                .at("/page/next_token");

        Team.BACKEND
                .post(path, question(null, "post", PLACES.get(0)).<ObjectNode>set("page", Json.of("token", token)))
                .is("400 invalid_cursor")
                .says("page.token");
        Team.BACKEND
                .post(
                        "/access/v1/search/resource",
                        question(TEAM.owner(), "read", PLACES.get(1)).<ObjectNode>without("context"))
                .isInvalid("context.workspace_id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"subject", "resource", "action"})
    void theMetadataNamesEachSearch(String kind) {
        assertThat(Api.getWithoutToken("/.well-known/authzen-configuration")
                        .ok()
                        .get("search_" + kind + "_endpoint")
                        .asText())
                .endsWith("/access/v1/search/" + kind);
    }

    private static User cast(String name, String role) {
        return USERS.computeIfAbsent(name, first -> TEAM.join(role));
    }

    private static List<String> allowed(Predicate<Check> filter, Function<Check, String> part) {
        return ALLOWED.stream().filter(filter).map(part).toList();
    }

    private static List<String> search(User caller, String kind, ObjectNode question, int limit, String field) {
        List<String> found = new ArrayList<>();
        String token = "";
        do {
            JsonNode body = question.deepCopy().set("page", Json.of("token", token, "limit", limit));
            JsonNode page = caller.post("/access/v1/search/" + kind, body).ok();
            assertThat(page.get("results")).hasSizeLessThanOrEqualTo(limit);
            found.addAll(Json.each(page.get("results"), field));
            token = page.at("/page/next_token").asText();
        } while (!token.isEmpty());
        return found;
    }

    private static ObjectNode question(User user, String action, JsonNode place) {
        return Json.of(
                "subject",
                entity("user", user == null ? null : user.id()),
                "action",
                Json.of("name", action),
                "resource",
                place,
                "context",
                Json.of("workspace_id", TEAM.id()));
    }

    private static JsonNode entity(String type, String id) {
        return Json.of("type", type, "id", id);
    }
}
