package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an {@code Idempotency-Key} means over time. {@code EveryKeyedRouteIT} tries it on each route, and {@code CutIT} with lost replies. */
@SideBySide
class IdempotencyIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");
    private final String key = User.unique();

    @ParameterizedTest
    @ValueSource(strings = {"bans/create", "invites/create", "channels/create", "notes/create", "warnings/create"})
    void repeatsThatArriveTogetherCreateOneThing(String route) {
        JsonNode body = Bodies.fitted(team.path(route), bob.asTarget("name", "room", "text", "Watch"));

        List<Reply> replies = Api.atOnce(Collections.nCopies(6, () -> alice.postOnce(key, team.path(route), body)));

        assertThat(replies.stream().map(Reply::ok).distinct()).hasSize(1);
    }

    @Test
    void aLateRepeatDoesNotUndoWhatCameAfter() {
        JsonNode ban =
                alice.postOnce(key, team.path("bans/create"), bob.asTarget()).ok();
        team.unban(bob);
        team.add(bob, "member");

        assertThat(alice.postOnce(key, team.path("bans/create"), bob.asTarget()).ok())
                .isEqualTo(ban);
        assertThat(team.roleOf(bob)).isEqualTo("member");
    }

    @Test
    void aPlatformBanThatStoodAlreadyIsNotImposedByALateRepeat() {
        JsonNode spam = Json.of("reason", "spam");
        Team.ROOT.post(bob.onPlatform("ban"), spam).ok();
        JsonNode standing = Team.ROOT.postOnce(key, bob.onPlatform("ban"), spam).ok();
        Team.ROOT.post(bob.onPlatform("unban")).ok();

        assertThat(Team.ROOT.postOnce(key, bob.onPlatform("ban"), spam).ok()).isEqualTo(standing);
        bob.get(team.path()).ok();
    }

    @Test
    void aBulkBanRepeatsItsFailuresToo() {
        JsonNode body = Json.of(
                "user_ids",
                List.of(
                        bob.id(),
                        alice.id(),
                        "stranger-" + key,
                        "stray\r",
                        team.join("owner").id()),
                "allow_non_member",
                true);
        JsonNode first =
                alice.postOnce(key, team.path("bans/bulk-create"), body).ok();

        assertThat(Json.each(first.get("bans"), "was_member")).containsExactly("true", "false");
        assertThat(first.get("failed")).hasSize(3);
        assertThat(alice.postOnce(key, team.path("bans/bulk-create"), body).ok())
                .isEqualTo(first);
    }

    @Test
    void aRefusalLeavesTheKeyFree() {
        User carol = User.named("Carol").known();
        alice.postOnce(key, team.path("bans/create"), carol.asTarget()).is("400 target_not_member");
        alice.postOnce(key, team.path("bans/create"), alice.asTarget()).is("400 self_target");
        team.add(carol, "member");

        alice.postOnce(key, team.path("bans/create"), carol.asTarget()).ok();
        assertThat(team.roleOf(carol)).isEqualTo("banned");
    }

    @Test
    void aKeyCountsForOneCallerAndOnePath() {
        List<JsonNode> invites = List.of(
                alice.postOnce(key, team.path("invites/create"), Json.of()).ok(),
                team.join("admin")
                        .postOnce(key, team.path("invites/create"), Json.of())
                        .ok(),
                alice.postOnce(key, Team.ownedBy(alice).path("invites/create"), Json.of())
                        .ok());

        assertThat(Json.each(invites, "invite/code")).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bans/create", "invites/create", "channels/create", "notes/create", "warnings/create"})
    void aRepeatNeedsTheRightsThatAFreshCallWould(String route) {
        User admin = team.join("admin");
        JsonNode body =
                Bodies.fitted(team.path(route), bob.asTarget("name", "room", "is_default", true, "text", "Watch"));
        admin.postOnce(key, team.path(route), body).ok();
        team.setRole(admin, "member");

        admin.postOnce(key, team.path(route), body).is("403 insufficient_role");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bans/create", "invites/create"})
    void aRepeatIsAnsweredAfterItsExpiresAt(String route) {
        Instant end = Instant.now().plusSeconds(8);
        JsonNode body = Bodies.fitted(team.path(route), bob.asTarget("expires_at", end.toString()));
        JsonNode first = alice.postOnce(key, team.path(route), body).ok();
        await().atMost(Stack.PATIENCE).until(() -> Instant.now().isAfter(end));

        assertThat(alice.postOnce(key, team.path(route), body).ok()).isEqualTo(first);
    }

    @Test
    void aReportIsRepeatedAfterItsReporterAndItsChannelHaveGone() {
        Channel channel = team.channel(alice);
        JsonNode body = alice.asTarget("category", "spam", "reporter_id", bob.id(), "channel_id", channel.id());
        JsonNode first =
                Team.BACKEND.postOnce(key, team.path("reports/create"), body).ok();

        alice.post(channel.path("delete")).ok();
        assertThat(Team.BACKEND.postOnce(key, team.path("reports/create"), body).ok())
                .isEqualTo(first);
        team.ban(bob);
        assertThat(Team.BACKEND.postOnce(key, team.path("reports/create"), body).ok())
                .isEqualTo(first);
    }

    @Test
    @Alone
    void aCallerLosesTheirOldestKeysBeyondTheBudget() throws SQLException {
        Stack stack = Stack.shared();
        stack.execute("moderation", """
                INSERT INTO idempotency_key (id, user_id, request_hash, result, created_at)
                SELECT '%s' || n, '%s', '', repeat('x', 10 << 20), now() - n * interval '1 minute' FROM generate_series(1, 8) n
                """.formatted(key, alice.id()));

        // Its receipt has over 1 MiB.
        JsonNode body = Json.of("user_ids", team.addMany(600), "statement", "x".repeat(2000));
        JsonNode first =
                alice.postOnce(key, team.path("bans/bulk-create"), body).ok();

        await().atMost(Stack.PATIENCE)
                .until(() -> stack.count("moderation", "idempotency_key WHERE id LIKE ?", key + "_") == 6);
        assertThat(stack.count("moderation", "idempotency_key WHERE id = ?", key + "1"))
                .isOne();
        assertThat(alice.postOnce(key, team.path("bans/bulk-create"), body).ok())
                .isEqualTo(first);
    }

    @Test
    void keysArePrunedAfterADay() throws SQLException {
        Stack stack = Stack.shared();
        Map<String, String> routes =
                Map.of("workspace", "channels/create", "moderation", "notes/create", "invite", "invites/create");
        String age = "UPDATE idempotency_key SET created_at = created_at - interval '%s' WHERE user_id = '" + alice.id()
                + "'";
        for (Map.Entry<String, String> route : routes.entrySet()) {
            JsonNode body = Bodies.fitted(team.path(route.getValue()), bob.asTarget("name", "room", "text", "Watch"));
            alice.postOnce(key, team.path(route.getValue()), body).ok();
            stack.execute(route.getKey(), age.formatted("1 hour"));
            alice.postOnce("younger", team.path(route.getValue()), body).ok();
            stack.execute(route.getKey(), age.formatted("23.5 hours"));
        }

        for (String database : routes.keySet()) {
            await().atMost(Stack.PATIENCE)
                    .until(() -> stack.count(database, "idempotency_key WHERE user_id = ?", alice.id()) == 1);
        }
    }
}
