package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.UnknownFields;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Changing a sanction, explaining it, and lifting many. */
@SideBySide
class SanctionUpdateIT {

    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void aBanIsChangedInPlaceAndTheLogSaysHow() {
        JsonNode ban =
                team.ban(bob, "duration_hours", 1, "reason", "ads", "statement", "No adverts.", "category", "spam");
        JsonNode refusal =
                Json.parse(bob.get(team.path()).is("403 banned").text()).get("error");
        assertThat(refusal.get("sanction_id")).isEqualTo(ban.get("id"));
        assertThat(refusal.get("until")).isEqualTo(ban.get("expires_at"));

        JsonNode changed = update("bans", "permanent", true, "reason", "", "hide_messages", true)
                .ok()
                .get("ban");

        ObjectNode expected = ban.<ObjectNode>deepCopy()
                .put("hide_messages", true)
                .remove(List.of("expires_at", "reason", "was_member"));
        assertThat(changed).isEqualTo(expected);
        assertThat(team.bans().get(0).get("statement").asText()).isEqualTo("No adverts.");
        assertThat(Json.parse(bob.get(team.path()).text()).get("error").has("until"))
                .isFalse();
        update("bans", "permanent", true).ok();
        JsonNode logged = team.awaitLog("update_ban", 1).get(0).get("metadata");
        assertThat(logged.at("/old/reason").asText()).isEqualTo("ads");
        assertThat(logged.at("/old/expires_at")).isEqualTo(ban.get("expires_at"));
        assertThat(logged.get("new"))
                .isEqualTo(Json.of(
                        "name",
                        "ban",
                        "hide_messages",
                        true,
                        "statement",
                        "No adverts.",
                        "category",
                        "spam",
                        "automated",
                        false));
        assertThat(Events.awaitData("moderation", team.id(), "ban.updated", 1)
                        .get(0)
                        .get("sanction_id"))
                .isEqualTo(ban.get("id"));
    }

    @Test
    void aShortenedTimeoutEndsAtItsNewTime() {
        team.timeOut(bob, 3600);
        update("timeouts").is("400 invalid_field");
        UnknownFields.refused(() -> update("timeouts", "permanent", true)).says("permanent");
        update("bans", "permanent", false).isInvalid("permanent");
        update("timeouts", "duration_hours", 28 * 24 + 1).isInvalid("duration_hours");

        update("timeouts", "duration_seconds", 1).ok();

        Events.awaitData("moderation", team.id(), "timeout.expired", 1);
        assertThat(Events.types("moderation", team.id()))
                .containsExactly("timeout.created", "timeout.updated", "timeout.expired");
        update("timeouts", "duration_seconds", 60).is("404 timeout_not_found");
    }

    /** The transaction stands for the expiry job of a replica whose clock is ahead. */
    @Test
    @Alone
    void aBanWhoseExpiryIsBeingRecordedIsNotLengthened() throws SQLException {
        String id = team.ban(bob, "duration_hours", 1).get("id").asText();
        Stack stack = Stack.shared();
        CompletableFuture<Reply> update;
        try (Connection expiry = stack.database("moderation")) {
            expiry.setAutoCommit(false);
            expiry.createStatement()
                    .execute("UPDATE sanction SET state = 'EXPIRED', ended_at = now() WHERE id = '" + id + "'");
            update = CompletableFuture.supplyAsync(() -> update("bans", "permanent", true));
            await().atMost(Stack.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .until(() -> update.isDone()
                            || stack.count("moderation", "pending_command WHERE user_id = ?", bob.id()) == 1);
            expiry.commit();
        }

        // The request is 503 if it gave up waiting for the row.
        assertThat(update.join().outcome()).isIn("404 ban_not_found", "503 unavailable");
        assertThat(stack.count("workspace", "restriction WHERE until IS NOT NULL AND sanction_id = ?", id))
                .isOne();
    }

    @Test
    void whoeverLengthensAChannelBanLendsItTheirRank() {
        User founder = team.join("member");
        Channel room = team.channel(founder);
        team.setRole(bob, "guest");
        founder.post(room.path("bans/create"), bob.asTarget("duration_hours", 1))
                .ok();

        alice.post(room.path("bans/update"), bob.asTarget("reason", "noted")).ok();
        founder.post(room.path("bans/update"), bob.asTarget("duration_hours", 2))
                .ok();
        alice.post(room.path("bans/update"), bob.asTarget("permanent", true)).ok();

        assertThat(founder.post(room.path("bans/update"), bob.asTarget("duration_seconds", 1))
                        .status())
                .isEqualTo(403);
        assertThat(founder.post(room.path("bans/remove"), bob.asTarget()).status())
                .isEqualTo(403);
    }

    @Test
    void liftingRestoresOnlyTheMembershipsThatTheBansEnded() {
        User admin = team.join("admin");
        User leaver = team.join("member");
        leaver.post(team.path("leave")).ok();
        List<String> ids = List.of(admin.id(), leaver.id(), "stranger");
        JsonNode bans = alice.post(team.path("bans/bulk-create"), Json.of("user_ids", ids, "allow_non_member", true))
                .ok()
                .get("bans");
        assertThat(Json.each(bans, "was_member")).containsExactly("true", "true", "false");

        JsonNode result = alice.post(
                        team.path("bans/bulk-remove"),
                        Json.of(
                                "user_ids",
                                List.of(admin.id(), leaver.id(), bob.id()),
                                "restore_membership",
                                true,
                                "reason",
                                "a mistake"))
                .ok();

        assertThat(result)
                .isEqualTo(Json.of(
                        "lifted",
                        ids.subList(0, 2),
                        "restored",
                        List.of(admin.id()),
                        "failed",
                        List.of(bob.asTarget("reason", "ban_not_found")),
                        "has_more",
                        false));
        assertThat(List.of(team.roleOf(admin), team.roleOf(leaver))).containsExactly("member", "outsider");
        assertThat(team.awaitLog("unban_user", 2))
                .allMatch(entry -> entry.at("/metadata/note").asText().equals("a mistake"));
    }

    @Test
    void aRestoredMemberKeepsTheirInviteTheirTimeOfJoiningAndTheirNickname() {
        User carol = User.named("Carol");
        carol.accept(team.invite()).ok();
        carol.post(team.path("members/update-profile"), Json.of("display_name_override", "Caro"))
                .ok();
        ObjectNode before = (ObjectNode) team.member(carol).orElseThrow();
        team.ban(carol);

        alice.post(team.path("bans/remove"), carol.asTarget("restore_membership", true))
                .ok();

        ObjectNode after = (ObjectNode) team.member(carol).orElseThrow();
        assertThat(after.<JsonNode>without("updated_at")).isEqualTo(before.without("updated_at"));
    }

    @Test
    void bansAreFoundByNameOrId() {
        User maria = team.add(User.named("Maria", "name", "Maria Keller").known(), "member");
        team.ban(maria);
        team.ban(bob);

        for (JsonNode filter : List.of(Json.of("query", "kell"), Json.of("query", maria.id()), maria.asTarget())) {
            assertThat(Json.each(alice.post(team.path("bans/list"), filter).ok().get("bans"), "user_id"))
                    .containsExactly(maria.id());
        }
        assertThat(Json.each(
                        alice.walk(team.path("bans/list"), "bans", Json.of("query", "@example.com", "limit", 1)),
                        "user_id"))
                .containsExactly(bob.id(), maria.id());
    }

    @Test
    void aSuspendedUserLearnsUntilWhen() {
        JsonNode ban = Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "spam", "expires_in_hours", 2))
                .ok();

        JsonNode refusal = Json.parse(
                        bob.get("/workspaces").is("403 platform_banned").text())
                .get("error");

        assertThat(ban.get("user_known").asBoolean()).isTrue();
        assertThat(refusal.get("suspended").asBoolean()).isTrue();
        assertThat(refusal.get("until")).isEqualTo(ban.get("suspended_until"));
        assertThat(Json.each(Team.ROOT.walkByQuery("/v1/admin/bans?query=" + bob.email(), "bans"), "user_id"))
                .containsExactly(bob.id());
        assertThat(bob.get("/me").ok().at("/user/user_id").asText()).isEqualTo(bob.id());
    }

    private Reply update(String kind, Object... fields) {
        return alice.post(team.path(kind + "/update"), bob.asTarget(fields));
    }
}
