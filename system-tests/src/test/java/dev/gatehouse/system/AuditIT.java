package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SideBySide
class AuditIT {
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void everyActionHasOneEntryNewestFirstAndNothingElseHasAny() {
        User bob = User.named("Bob");
        JsonNode invite = team.invite("max_uses", 3);
        bob.accept(invite).ok();
        team.setRole(bob, "admin");
        team.setRole(bob, "admin");
        bob.post(team.path("members/remove"), alice.asTarget()).is("403 target_outranks");
        team.set("who_can_pin_messages", "admins");
        team.set("who_can_pin_messages", "admins");
        JsonNode ban = team.ban(bob, "reason", "spam", "duration_hours", 1);
        team.unban(bob);
        team.add(bob, "guest");
        bob.post(team.path("leave")).ok();
        bob.accept(invite).ok();
        alice.post(team.path("invites/revoke"), Json.of("invite_id", invite.get("id")))
                .ok();
        alice.post(team.path("members/remove"), bob.asTarget()).ok();
        team.awaitLog("revoke_invite", 1);
        team.awaitLog("remove_member", 1);

        List<JsonNode> log = team.log();

        assertThat(Json.each(log, "action"))
                .containsExactly(
                        "remove_member",
                        "revoke_invite",
                        "add_member",
                        "unban_user",
                        "ban_user",
                        "update_workspace",
                        "change_role",
                        "create_invite");
        assertThat(Json.each(log, "target_type"))
                .containsExactly("user", "invite", "user", "user", "user", "workspace", "user", "invite");
        JsonNode banned = log.get(4);
        assertThat(Stream.of("actor_id", "actor_display_name", "actor_email", "target_id", "target_display_name")
                        .map(field -> banned.get(field).asText()))
                .containsExactly(alice.id(), "Alice", alice.email(), bob.id(), "Bob");
        assertThat(banned.at("/metadata/reason").asText()).isEqualTo("spam");
        assertThat(banned.at("/metadata/expires_at")).isEqualTo(ban.get("expires_at"));
        assertThat(log.get(5).get("metadata").findValuesAsText("who_can_pin_messages"))
                .containsExactly("members", "admins");
        assertThat(log.get(6).get("metadata")).isEqualTo(Json.of("old_role", "member", "new_role", "admin"));
    }

    @Test
    void theLogFilters() {
        User admin = team.join("admin");
        User bob = team.join("member");
        team.ban(bob);
        admin.post(team.path("bans/remove"), bob.asTarget()).ok();
        team.awaitLog("add_member", 2);
        String banTime = team.log("action", "ban_user").get(0).get("created_at").asText();

        assertThat(actions("actor_id", admin.id())).containsExactly("unban_user");
        assertThat(actions("target_id", bob.id())).containsExactly("unban_user", "ban_user", "add_member");
        assertThat(actions("since", banTime)).containsExactly("unban_user", "ban_user");
        assertThat(actions("until", banTime, "target_id", admin.id())).containsExactly("add_member");
        assertThat(actions("since", "1900-01-01", "until", "9999-12-31T23:59:59-18:00"))
                .hasSize(4);
        alice.post(team.path("moderation-log/list"), Json.of("action", "dance")).isInvalid("action");
        alice.post(team.path("moderation-log/list"), Json.of("since", "01/02/2027"))
                .isInvalid("since");
    }

    @Test
    void aWalkSeesEachEntryOnceThoughTheyShareATime() {
        List<String> ids = team.addMany(12);
        team.awaitLog("add_member", 12);

        List<JsonNode> walked = alice.walk(team.path("moderation-log/list"), "entries", Json.of("limit", 1));

        assertThat(Json.each(walked, "target_id")).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void onlyAdminsReadIt() {
        team.join("member").post(team.path("moderation-log/list")).is("403 insufficient_role");
        team.join("admin").post(team.path("moderation-log/list")).ok();
    }

    @Test
    void theDatabaseRefusesToChangeIt() throws SQLException {
        try (Connection database = Stack.shared().database("moderation")) {
            assertThatThrownBy(() -> database.createStatement().execute("DELETE FROM audit_entry WHERE false"))
                    .hasMessageContaining("append-only");
        }
    }

    private List<String> actions(Object... filters) {
        return Json.each(team.log(filters), "action");
    }
}
