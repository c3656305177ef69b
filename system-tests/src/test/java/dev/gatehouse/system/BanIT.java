package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

@SideBySide
class BanIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void aBanHoldsAtOnceAndLiftingItRestoresNoMembership() {
        JsonNode invite = team.invite();

        JsonNode ban = team.ban(bob, "reason", "spam", "hide_messages", true, "duration_hours", 24);

        bob.get(team.path()).is("403 banned");
        bob.accept(invite).is("403 banned");
        assertThat(team.roleOf(bob)).isEqualTo("banned");
        assertThat(Instant.parse(ban.get("expires_at").asText()))
                .isEqualTo(Instant.parse(ban.get("created_at").asText()).plus(Duration.ofDays(1)));
        assertThat(team.bans())
                .containsExactly(ban.<ObjectNode>deepCopy()
                        .remove(List.of("was_member"))
                        .put("user_display_name", "Bob")
                        .put("user_email", bob.email())
                        .put("banned_by_name", "Alice"));
        alice.post(team.path("members/update-role"), bob.asTarget("role", "admin"))
                .is("404 user_not_found");

        team.unban(bob);

        bob.get(team.path()).is("404 workspace_not_found");
        assertThat(team.roleOf(bob)).isEqualTo("outsider");
        assertThat(team.bans()).isEmpty();
        alice.post(team.path("bans/remove"), bob.asTarget()).is("404 ban_not_found");
        bob.accept(invite).ok();
        assertThat(team.useCount(invite)).isOne();
    }

    @Test
    void theChecksComeInTheirOrder() {
        User admin = team.join("admin");
        String route = team.path("bans/create");

        bob.post(route, bob.asTarget("duration_hours", 0)).isInvalid("duration_hours");
        bob.post(route, bob.asTarget()).is("403 insufficient_role");
        admin.post(route, admin.asTarget()).is("400 self_target");
        team.ban(bob);
        admin.post(route, bob.asTarget()).is("409 already_banned");
        admin.post(route, Team.ROOT.known().asTarget()).is("400 target_not_member");
        admin.post(route, alice.asTarget()).is("403 target_outranks");

        assertThat(team.log("action", "ban_user")).hasSize(1);
    }

    @Test
    void badTermsAreRefused() {
        String route = team.path("bans/create");
        alice.post(route, Json.of("reason", "spam")).isInvalid("user_id");
        alice.post(route, Json.of("user_id", "")).isInvalid("user_id");
        alice.post(route, Json.of("user_id", "x".repeat(256))).isInvalid("user_id");
        alice.post(route, bob.asTarget("duration_hours", 8761)).isInvalid("duration_hours");
        alice.post(route, bob.asTarget("duration_hours", 1.5)).isInvalid("duration_hours");
        alice.post(route, bob.asTarget("duration_seconds", 0)).isInvalid("duration_seconds");
        alice.post(route, bob.asTarget("duration_hours", 1, "duration_seconds", 1))
                .isInvalid("duration_seconds");
        alice.post(route, bob.asTarget("reason", "x".repeat(501)))
                .isInvalid("reason")
                .says("500");
        alice.post(route, bob.asTarget("hide_messages", "perhaps")).isInvalid("hide_messages");

        assertThat(team.roleOf(bob)).isEqualTo("member");
        team.ban(bob, "reason", "😀".repeat(500), "duration_hours", 8760);
    }

    @Test
    void onlyAdminsSeeAndLiftBans() {
        User member = team.join("member");
        team.ban(bob);

        member.post(team.path("bans/list")).is("403 insufficient_role");
        member.post(team.path("bans/remove"), bob.asTarget()).is("403 insufficient_role");
        team.join("admin").post(team.path("bans/remove"), bob.asTarget()).ok();
    }

    @Test
    void banningAStrangersIdRevealsNothingOfThem() {
        User stranger = team.join("outsider");
        bob.post(team.path("leave")).ok();

        team.ban(stranger, "allow_non_member", true);
        team.ban(bob, "allow_non_member", true);

        stranger.accept(team.invite()).is("403 banned");
        assertThat(team.members()).hasSize(1);
        assertThat(Json.each(team.bans(), "user_display_name")).containsExactly("Bob", "");
        assertThat(Json.each(team.bans(), "user_email")).containsExactly(bob.email(), "");
        assertThat(Json.each(team.log("action", "ban_user"), "target_display_name"))
                .containsExactly("Bob", "");
    }

    @Test
    void aBanEndsAtItsExpiryWithOneEventAndOneEntry() {
        Instant end = Instant.parse(
                team.ban(bob, "duration_seconds", 2).get("expires_at").asText());

        await().atMost(Stack.PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> {
            boolean overBefore = !Instant.now().isBefore(end);
            String outcome = bob.get(team.path()).outcome();
            if (overBefore || Instant.now().isBefore(end)) {
                assertThat(outcome).isEqualTo(overBefore ? "404 workspace_not_found" : "403 banned");
            }
            return overBefore;
        });

        assertThat(team.bans()).isEmpty();
        assertThat(team.roleOf(bob)).isEqualTo("outsider");
        alice.post(team.path("bans/remove"), bob.asTarget()).is("404 ban_not_found");
        bob.accept(team.invite()).ok();
        assertThat(Json.each(team.awaitLog("ban_expired", 1), "actor_id")).containsExactly("system");
        Events.awaitData("moderation", team.id(), "ban.expired", 1);
        await().atMost(Stack.PATIENCE)
                .until(() -> Stack.shared().count("workspace", "restriction WHERE workspace_id = ?", team.id()) == 0);
        assertThat(team.roleOf(bob)).isEqualTo("member");
    }

    @Test
    void aNewBanInheritsNothingAndOutlastsTheOldOnesExpiry() {
        Instant end = Instant.parse(team.ban(bob, "duration_seconds", 1, "reason", "first")
                .get("expires_at")
                .asText());
        await().pollInterval(Duration.ofMillis(5)).until(() -> Instant.now().isAfter(end));

        JsonNode second = team.ban(bob, "allow_non_member", true);

        assertThat(second.fieldNames()).toIterable().doesNotContain("reason", "expires_at");
        Events.awaitData("moderation", team.id(), "ban.created", 2);
        assertThat(Events.types("moderation", team.id())).containsExactly("ban.created", "ban.expired", "ban.created");
        bob.get(team.path()).is("403 banned");
        assertThat(Json.each(team.bans(), "id"))
                .containsExactly(second.get("id").asText());
    }

    @Test
    void theListPagesNewestFirst() {
        List<String> ids = new ArrayList<>(team.addMany(5));
        ids.forEach(id -> team.ban(new User(id, "")));
        Collections.reverse(ids);

        assertThat(Json.each(alice.walk(team.path("bans/list"), "bans", Json.of("limit", 2)), "user_id"))
                .isEqualTo(ids);
        alice.post(team.path("bans/list"), Json.of("cursor", "nonsense")).is("400 invalid_cursor");
    }
}
