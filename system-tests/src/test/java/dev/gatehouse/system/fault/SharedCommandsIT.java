package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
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
    void aSharedCallLeavesOutWhatIsLockedCancelledOrNotPlain() throws SQLException {
        List<JsonNode> joins = teams.stream()
                .map(team -> join(team, User.named("Bob").known()))
                .toList();
        User banned = teams.get(0).join("member");
        teams.get(0).ban(banned);
        Api.internal("/internal/commands/" + joins.get(1).get("id").asText() + "/resolve", Json.of())
                .ok();
        List<JsonNode> batch = new ArrayList<>(joins);
        batch.add(join(teams.get(0), banned));

        try (Connection blocker = lock(teams.get(2))) {
            assertThat(awaitDecided("admission/join-shared", batch))
                    .containsExactly(
                            joins.get(0).get("id").asText(),
                            joins.get(3).get("id").asText());
            blocker.rollback();
        }
        assertThat(awaitDecided("admission/join-shared", batch))
                .containsExactly(joins.get(2).get("id").asText());
    }

    @Test
    void aModeratorWhoIsTimedOutByAnEarlierCommandOfTheBatchIsLeftOut() {
        Team team = teams.get(0);
        User admin = team.join("admin");
        User member = team.join("member");
        JsonNode first = timeout(team, team.owner(), admin);

        assertThat(awaitDecided(
                        "restrictions/impose-shared",
                        List.of(first, timeout(team, admin, member), timeout(team, member, team.owner()))))
                .containsExactly(first.get("id").asText());
        admin.post(team.path("invites/create")).is("403 timed_out");
        assertThat(team.member(member).orElseThrow().has("timed_out_until")).isFalse();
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
            assertThat(decided("admission/join-shared", joins)).isEmpty();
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
    private static List<String> awaitDecided(String route, List<JsonNode> commands) {
        return await().atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> decided(route, commands), ids -> !ids.isEmpty());
    }

    private static List<String> decided(String route, List<JsonNode> commands) {
        return Json.each(
                Api.internal("/internal/" + route, Json.of("all", commands).get("all"))
                        .ok(),
                "id");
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
                        team.id(),
                        "workspace_id",
                        team.id(),
                        "created_by",
                        team.owner().id(),
                        "role",
                        "member"));
    }

    private static JsonNode timeout(Team team, User moderator, User target) {
        return Json.of(
                "id",
                commandId(),
                "authority",
                Json.of("actor", Json.of("id", moderator.id()), "venue", Json.of("workspace_id", team.id())),
                "kind",
                "timeout",
                "targets",
                List.of(target.asTarget("sanction_id", commandId())),
                "until",
                Instant.now().plusSeconds(120).toString(),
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
