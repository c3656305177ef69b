package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Activity;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Commands of different workspaces share calls and transactions. None may change another's answer, or wait for its lock. */
class SharedCommandsIT {
    private final List<Team> teams = Stream.generate(Team::create).limit(4).toList();

    @Test
    void concurrentBansAndAcceptsEachGetTheirOwnAnswerAndEvents() {
        Map<Supplier<Reply>, String> expected = new LinkedHashMap<>();
        for (Team team : teams) {
            JsonNode open = team.invite("role", "guest");
            JsonNode revoked = team.invite();
            team.owner()
                    .post(team.path("invites/revoke"), Json.of("invite_id", revoked.get("id")))
                    .ok();
            User member = team.join("member");
            for (String raider : team.addMany(3)) {
                expected.put(() -> ban(team.owner(), team, raider), "200");
            }
            for (User newcomer : List.of(User.named("Carol"), User.named("Dave"))) {
                expected.put(() -> newcomer.accept(open), "200");
            }
            expected.put(() -> ban(team.owner(), team, "stranger"), "400 target_not_member");
            expected.put(() -> ban(member, team, team.owner().id()), "403 insufficient_role");
            expected.put(() -> member.accept(revoked), "404 invite_not_found");
        }

        assertThat(Api.outcomesAtOnce(List.copyOf(expected.keySet()))).containsExactlyElementsOf(expected.values());
        for (Team team : teams) {
            assertThat(Json.each(team.log("action", "ban_user"), "actor_id"))
                    .hasSize(3)
                    .containsOnly(team.owner().id());
            assertThat(Json.each(Events.awaitData("invites", team.id(), "invite.accepted", 2), "role"))
                    .containsOnly("guest");
            Events.awaitData("moderation", team.id(), "ban.created", 3);
            Events.awaitData("workspaces", team.id(), "channel.member_removed", 3);
            assertThat(team.general().members()).hasSize(4);
        }
    }

    @Test
    void aSharedCallDecidesByTheUsualRulesAndLeavesOutWhatIsLocked() throws SQLException {
        User bob = User.named("Bob").known();
        User banned = teams.get(0).join("member");
        teams.get(0).ban(banned);
        JsonNode held = join(teams.get(2), User.named("Carol").known());

        try (Connection blocker = lock(teams.get(2))) {
            assertThat(awaitOutcomes(
                            "admission/join",
                            join(teams.get(0), bob),
                            join(teams.get(1), bob),
                            held,
                            join(teams.get(0), banned),
                            join(teams.get(3), teams.get(3).owner())))
                    .containsExactly("applied", "undecided", "undecided", "banned", "unchanged");
            blocker.rollback();
        }
        assertThat(awaitOutcomes("admission/join", held, join(teams.get(1), bob)))
                .containsExactly("applied", "applied");
    }

    @Test
    void aCancelledCommandChangesNothingAndLeavesTheRestOfItsBatchUndecided() {
        Team team = teams.get(0);
        User bob = User.named("Bob").known();
        JsonNode cancelled = join(team, bob);
        JsonNode other = join(team, User.named("Carol").known());
        Api.internal("/internal/commands/" + cancelled.get("id").asText() + "/resolve", Json.of())
                .ok();

        assertThat(outcomes("admission/join", List.of(cancelled, other))).containsExactly("unavailable", "undecided");
        assertThat(team.members()).hasSize(1);
        assertThat(outcomes("admission/join", List.of(other))).containsExactly("applied");
        assertThat(team.roleOf(bob)).isEqualTo("outsider");
    }

    @Test
    void aModeratorWhoIsTimedOutByAnEarlierCommandOfTheBatchIsJudgedAfterIt() {
        Team team = teams.get(0);
        User admin = team.join("admin");
        User member = team.join("member");
        JsonNode second = impose("timeout", team, admin, member);

        assertThat(awaitOutcomes(
                        "restrictions/impose",
                        impose("timeout", team, team.owner(), admin),
                        second,
                        impose("timeout", team, member, team.owner())))
                .containsExactly("applied", "undecided", "insufficient_role");
        assertThat(outcomes("restrictions/impose", List.of(second))).containsExactly("timed_out");
        assertThat(team.member(member).orElseThrow().has("timed_out_until")).isFalse();
    }

    @Test
    void twoBansOfOneBatchLeaveTheLastOwner() {
        Team team = teams.get(0);
        User second = team.join("owner");
        User admin = User.platformAdmin().known();
        List<JsonNode> bans = List.of(impose("ban", team, admin, second), impose("ban", team, admin, team.owner()));
        bans.forEach(ban -> ((ObjectNode) ban.at("/moderator/actor")).put("platform_admin", true));

        assertThat(outcomes("restrictions/impose", bans)).containsExactly("applied", "last_owner");
        assertThat(team.roleOf(team.owner())).isEqualTo("owner");
        second.get(team.path()).is("403 banned");
    }

    @Test
    void twoBansOfOneBatchLeaveTheLastOwnerEvenIfAllAreBannedFromThePlatform() throws SQLException {
        Team team = teams.get(0);
        User second = team.join("owner");
        User admin = User.platformAdmin().known();
        for (User owner : List.of(team.owner(), second)) {
            admin.post(owner.onPlatform("ban"), Json.of("reason", "spam")).ok();
        }
        List<JsonNode> bans =
                List.of(impose("ban", team, admin, team.owner()), impose("ban", team, admin, team.owner()));
        ((ArrayNode) bans.get(0).get("targets")).add(second.asTarget("sanction_id", commandId()));
        bans.forEach(ban -> ((ObjectNode) ban.at("/moderator/actor")).put("platform_admin", true));

        assertThat(outcomes("restrictions/impose", bans)).containsExactly("last_owner", "last_owner");
        assertThat(Stack.shared().count("workspace", "member WHERE ban_id IS NULL AND workspace_id = ?", team.id()))
                .isOne();
    }

    @Test
    void joinsByDifferentInvitesOfOneBatchShareTheJoinLimit() {
        Team team = teams.get(0);
        team.set("join_limit", Json.of("count", 2, "seconds", 3600, "pause_seconds", 600));

        assertThat(outcomes(
                        "admission/join",
                        Stream.generate(() -> join(team, User.named("Bob").known()))
                                .limit(3)
                                .toList()))
                .containsExactlyInAnyOrder("applied", "applied", "invites_paused");
    }

    @Test
    void aSharedCallGivesWayWhenOneWorkspacesWorkIsSlow() throws SQLException {
        List<JsonNode> joins = teams.stream()
                .map(team -> join(team, User.named("Bob").known()))
                .toList();
        Stack.shared()
                .execute(
                        "workspace",
                        "CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(10); RETURN NEW; END'",
                        "CREATE TRIGGER dawdle BEFORE INSERT ON member FOR EACH ROW WHEN (NEW.workspace_id = '"
                                + teams.get(0).id() + "') EXECUTE FUNCTION dawdle()");
        try {
            assertThat(outcomes("admission/join?shared=true", joins)).containsOnly("undecided");
        } finally {
            Stack.shared().execute("workspace", "DROP FUNCTION dawdle CASCADE");
        }
        assertThat(teams.get(1).members()).hasSize(1);
    }

    @Test
    void reportsForALockedChannelLeaveThePoolToOthers() throws SQLException {
        String held = teams.get(0).general().id();
        String free = teams.get(1).general().id();
        List<CompletableFuture<Client.Answer>> waiting;
        try (Connection blocker = Stack.shared().database("workspace")) {
            blocker.createStatement()
                    .execute("SELECT pg_advisory_lock(hashtext('activity'), hashtext('" + held + "'))");
            waiting = Stream.generate(() -> report(held)).limit(30).toList();
            await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() ->
                            Stack.shared().count("workspace", "pg_locks WHERE NOT granted AND locktype = ?", "advisory")
                                    > 0);

            assertThat(report(free).join().status()).isEqualTo(200);
            assertThat(waiting).noneMatch(CompletableFuture::isDone);
        }
        assertThat(waiting).allMatch(answer -> answer.join().status() == 200);
    }

    @Test
    void bansElsewhereAreAnsweredWhileOneWorkspaceIsLocked() throws SQLException {
        Map<Team, List<String>> raiders = new LinkedHashMap<>();
        teams.forEach(team -> raiders.put(team, team.addMany(2)));
        Team held = teams.get(0);
        List<CompletableFuture<Client.Answer>> answers = new ArrayList<>();
        try (Connection blocker = lock(held)) {
            raiders.forEach((team, users) -> users.forEach(user -> answers.add(Client.send(
                    Stack.shared().gateway(0) + team.path("bans/create"),
                    team.owner().token(),
                    Json.of("user_id", user)))));

            assertThat(answers.subList(2, answers.size()))
                    .allMatch(answer -> answer.join().status() == 200);
            assertThat(answers.subList(0, 2)).noneMatch(CompletableFuture::isDone);
            blocker.rollback();
        }
        assertThat(answers.subList(0, 2)).allMatch(answer -> answer.join().status() == 200);
    }

    private static CompletableFuture<Client.Answer> report(String channel) {
        return Client.send(
                Stack.shared().gateway(0) + "/activity", Team.BACKEND.token(), Activity.oneMessage(channel, "bob"));
    }

    private static Reply ban(User moderator, Team team, String user) {
        return moderator.post(team.path("bans/create"), Json.of("user_id", user));
    }

    /** A shared call that is slow gives way and changes nothing, so it is sent again. */
    private static List<String> awaitOutcomes(String route, JsonNode... commands) {
        return await().atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(
                        () -> outcomes(route + "?shared=true", List.of(commands)),
                        outcomes -> !outcomes.stream().allMatch("undecided"::equals));
    }

    /** Returns each command's first refusal, or else its status. */
    private static List<String> outcomes(String route, List<JsonNode> commands) {
        Map<JsonNode, String> outcomes = new HashMap<>();
        for (JsonNode decided : Api.internal(
                        "/internal/" + route, Json.of("all", commands).get("all"))
                .ok()) {
            outcomes.put(
                    decided.get("id"),
                    decided.findPath("reason")
                            .asText(decided.at("/outcome/status").asText()));
        }
        return commands.stream()
                .map(command -> outcomes.getOrDefault(command.get("id"), "undecided"))
                .toList();
    }

    private static JsonNode join(Team team, User user) {
        return Json.of(
                "id",
                commandId(),
                "actor",
                Json.of("id", user.id()),
                "invite",
                Json.of(
                        "invite_id",
                        commandId(),
                        "workspace_id",
                        team.id(),
                        "created_by",
                        team.owner().id(),
                        "role",
                        "member"));
    }

    private static JsonNode impose(String kind, Team team, User moderator, User target) {
        return Json.of(
                "id",
                commandId(),
                "moderator",
                Json.of("actor", Json.of("id", moderator.id()), "scope", Json.of("workspace_id", team.id())),
                "kind",
                kind,
                "targets",
                List.of(target.asTarget(
                        "sanction_id",
                        commandId(),
                        "until",
                        Instant.now().plusSeconds(120).toString())),
                "replacing",
                "none");
    }

    /** It sorts above every real id, and so above the watermark below which commands are refused. */
    private static String commandId() {
        return "7"
                + UUID.randomUUID().toString().replace("-", "").substring(0, 25).toUpperCase(Locale.ROOT);
    }

    private static Connection lock(Team team) throws SQLException {
        Connection connection = Stack.shared().database("workspace");
        connection.setAutoCommit(false);
        connection.createStatement().execute("SELECT FROM workspace WHERE id = '" + team.id() + "' FOR UPDATE");
        return connection;
    }
}
