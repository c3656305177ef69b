package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A client that knows only the five published APIs. It calls each of their routes with every field that they show. */
@SideBySide
class PublishedRequestsIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void enzymesWorkspaceApi() {
        User carol = User.named("Carol");
        JsonNode settings = Json.of(
                "show_join_leave_messages", true,
                "who_can_create_channels", "everyone",
                "who_can_create_invites", "everyone",
                "who_can_pin_messages", "everyone",
                "who_can_manage_custom_emoji", "everyone");

        alice.post(team.path("update"), Json.of("name", User.unique(), "settings", settings))
                .ok();
        JsonNode invite =
                team.invite("invited_email", carol.email(), "role", "owner", "max_uses", 25, "expires_in_hours", 0);
        carol.accept(invite).ok();
        alice.post(team.path("members/update-role"), bob.asTarget("role", "admin"))
                .ok();
        alice.post(team.path("members/remove"), bob.asTarget()).ok();
        alice.post("/workspaces/reorder", Json.of("workspace_ids", List.of(team.id())))
                .ok();
        alice.get("/workspaces/notifications").ok();
        alice.upload(team.path("icon"), Images.encode(Images.quarters(8, 8, false), "png"))
                .ok();
        alice.delete(team.path("icon")).ok();
        alice.post(team.path("leave"), Json.of()).ok();

        assertThat(Json.each(carol.post(team.path("members/list")).ok().get("members"), "user_id"))
                .containsExactly(carol.id());
        assertThat(carol.get(team.path()).ok().at("/workspace/parsed_settings").properties())
                .containsAll(settings.properties());
    }

    @Test
    void enzymesModerationApi() {
        JsonNode page = Json.of("cursor", "", "limit", 50);

        alice.post(team.path("blocks/create"), bob.asTarget()).ok();
        assertThat(alice.get(team.path("blocks/list")).ok().get("blocks")).hasSize(1);
        alice.post(team.path("blocks/remove"), bob.asTarget()).ok();
        team.ban(bob, "reason", "Adverts", "hide_messages", false, "duration_hours", 24);
        assertThat(alice.post(team.path("bans/list"), page).ok().get("bans")).hasSize(1);
        alice.post(team.path("bans/remove"), bob.asTarget()).ok();

        assertThat(Json.each(
                        alice.post(team.path("moderation-log/list"), page).ok().get("entries"), "action"))
                .contains("ban_user", "unban_user");
    }

    @Test
    void theThreeOtherBanApis() {
        Channel room = team.channel(alice);
        Channel chat = team.channel(alice, "name", "chat");

        Api.send(
                        alice.roomRequest().contentType("application/json").body("{}"),
                        "POST",
                        "/blockStatus/room/" + room.id() + "/" + bob.id())
                .ok();
        alice.post("/v1/portal/chats/" + chat.id() + "/ban", bob.asTarget("duration", 86_400, "reason", "Adverts"))
                .ok();
        Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "other", "reason_detail", "Adverts"))
                .ok();

        assertThat(bob.sanctions()).hasSize(3);
    }
}
