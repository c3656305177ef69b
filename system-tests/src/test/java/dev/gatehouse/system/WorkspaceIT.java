package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class WorkspaceIT {
    private final User alice = User.named("Alice");
    private final String tag = User.unique();

    @Test
    void aNewWorkspaceHasItsDefaultsAndItsCreatorAsOwner() {
        JsonNode created = create("\u00a0 Crème Brûlée " + tag + " ").ok().get("workspace");

        assertThat(created.get("name").asText()).isEqualTo("Crème Brûlée " + tag);
        assertThat(created.get("slug").asText()).isEqualTo("creme-brulee-" + tag);
        assertThat(created.get("role").asText()).isEqualTo("owner");
        assertThat(created.get("parsed_settings"))
                .isEqualTo(Json.of(
                        "show_join_leave_messages",
                        true,
                        "who_can_create_channels",
                        "members",
                        "who_can_create_invites",
                        "admins",
                        "who_can_pin_messages",
                        "members",
                        "who_can_manage_custom_emoji",
                        "members",
                        "who_can_see_emails",
                        "admins"))
                .isEqualTo(Json.parse(created.get("settings").asText()));
        assertThat(alice.get("/workspaces/" + created.get("id").asText().toLowerCase(Locale.ROOT))
                        .ok()
                        .get("workspace"))
                .isEqualTo(created);
    }

    @Test
    void settingsGivenAtTheStartAreCheckedAndApplied() {
        ObjectNode settings = Json.of("who_can_create_channels", "admins", "join_limit", Json.of("count", 5));
        JsonNode body = Json.of("name", "Strict " + tag).set("settings", settings);
        alice.post("/workspaces/create", body).isInvalid("settings.join_limit.seconds");
        settings.set("join_limit", Json.of("count", 5, "seconds", 60, "pause_seconds", 600));

        JsonNode created = alice.post("/workspaces/create", body).ok().get("workspace");

        Team team = new Team(created.get("id").asText(), "Strict " + tag, alice);
        assertThat(created.get("parsed_settings").properties()).containsAll(settings.properties());
        assertThat(created.at("/parsed_settings/who_can_see_emails").asText()).isEqualTo("admins");
        team.join("member")
                .post(team.path("channels/create"), Json.of("name", "mine"))
                .is("403 insufficient_role");
        assertThat(Events.awaitData("workspaces", team.id(), "workspace.created", 1)
                        .get(0)
                        .get("settings"))
                .isEqualTo(created.get("parsed_settings"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"STRASSE É", "straße e\u0301", "Ｓｔｒａßｅ é", "Stra\u200bße é"})
    void namesThatLookAlikeClash(String lookalike) {
        create("Straße é " + tag).ok();

        create(lookalike + " " + tag).is("400 name_taken");
    }

    @Test
    void anyScriptIsWelcomeAndEachSlugIsItsOwn() {
        List<String> slugs = Stream.of("東京 ", "Москва ", "👩‍👩‍👧 ", "می‌خواهم ", "'; -- ")
                .map(name -> create(name + tag).ok().at("/workspace/slug").asText())
                .toList();

        assertThat(slugs).doesNotHaveDuplicates().allMatch(slug -> slug.startsWith(tag));
    }

    @Test
    void badNamesAreRefused() {
        for (String name : List.of("", "  ", "\u200b", "a\nb", "a\u202eb", "a\0b", "x".repeat(101))) {
            create(name).isInvalid("name");
        }
        alice.post("/workspaces/create").isInvalid("name");
        alice.post("/workspaces/create", Json.of("name", 7)).isInvalid("name");
        assertThat(alice.get("/workspaces").ok().get("workspaces")).isEmpty();
        create("😀".repeat(100 - tag.length()) + tag).ok();
    }

    @Test
    void anUpdateChangesOnlyWhatItSends() {
        Team team = Team.create();
        JsonNode before = team.owner().get(team.path()).ok().get("workspace");
        team.set("who_can_pin_messages", "everyone");
        team.set("show_join_leave_messages", false);

        JsonNode after = team.join("admin")
                .post(team.path("update"), Json.of("name", "New " + tag, "settings", null))
                .ok()
                .get("workspace");

        assertThat(after.get("name").asText()).isEqualTo("New " + tag);
        assertThat(after.get("slug")).isEqualTo(before.get("slug"));
        assertThat(after.get("role").asText()).isEqualTo("admin");
        assertThat(after.get("parsed_settings"))
                .isEqualTo(before.get("parsed_settings")
                        .<ObjectNode>deepCopy()
                        .put("who_can_pin_messages", "everyone")
                        .put("show_join_leave_messages", false));
        create(team.name()).ok();
    }

    @Test
    void aRefusedUpdateChangesNothing() {
        Team team = Team.create();
        JsonNode before = team.owner().get(team.path()).ok();
        JsonNode open = Json.of("who_can_create_invites", "everyone");

        team.owner()
                .post(team.path("update"), Json.of("name", Team.create().name(), "settings", open))
                .is("400 name_taken");
        team.owner()
                .post(team.path("update"), Json.of("settings", Json.of("who_can_pin_messages", "nobody")))
                .isInvalid("settings.who_can_pin_messages")
                .says("everyone, members, admins");
        team.join("member").post(team.path("update"), Json.of("settings", open)).is("403 insufficient_role");

        assertThat(team.owner().post(team.path("update")).ok()).isEqualTo(before);
        team.owner()
                .post(team.path("update"), Json.of("name", team.name().toUpperCase(Locale.ROOT)))
                .ok();
    }

    @Test
    void aPlatformAdminSeesAWorkspaceWithoutARoleInIt() {
        assertThat(Team.ROOT.get(Team.create().path()).ok().get("workspace").has("role"))
                .isFalse();
    }

    @Test
    void theOrderIsTheCallersOwn() {
        List<Team> teams = Stream.generate(() -> Team.ownedBy(alice)).limit(4).toList();
        List<String> ids = teams.stream().map(Team::id).toList();
        User bob = User.named("Bob");
        teams.forEach(team -> team.add(bob, "member"));

        reorder(List.of(ids.get(2), Team.create().id(), "string", ids.get(1))).ok();
        assertThat(order(alice)).containsExactly(ids.get(2), ids.get(1), ids.get(0), ids.get(3));
        reorder(List.of(ids.get(3))).ok();
        reorder(List.of()).isInvalid("workspace_ids");
        reorder(List.of(ids.get(0), ids.get(0).toLowerCase(Locale.ROOT))).isInvalid("workspace_ids");
        reorder(Arrays.asList(ids.get(0), null)).isInvalid("workspace_ids[1]");

        assertThat(order(alice)).containsExactly(ids.get(3), ids.get(0), ids.get(1), ids.get(2));
        teams.get(1).ban(bob);
        assertThat(order(bob)).containsExactly(ids.get(0), ids.get(2), ids.get(3));
    }

    @Test
    void deletingDropsEverythingButTheLog() throws IOException, SQLException {
        Team team = Team.ownedBy(alice);
        User admin = team.join("admin");
        JsonNode invite = team.invite();
        team.ban(team.join("member"));
        alice.post(team.path("blocks/create"), admin.asTarget()).ok();
        String icon = alice.upload(team.path("icon"), Images.file("palette.png"))
                .ok()
                .get("icon_url")
                .asText();
        admin.post(team.path("delete"), Json.of("name", team.name())).is("403 insufficient_role");
        alice.post(team.path("delete"), Json.of("name", "another")).is("400 name_mismatch");

        team.delete();

        alice.get(team.path()).is("404 workspace_not_found");
        assertThat(order(alice)).isEmpty();
        admin.accept(invite).is("404 invite_not_found");
        Api.getWithoutToken("/invites/" + invite.get("code").asText()).is("404 invite_not_found");
        Api.getWithoutToken(icon).is("404 file_not_found");
        alice.post(team.path("moderation-log/list")).is("404 workspace_not_found");
        assertThat(team.awaitLog("delete_workspace", 1)
                        .get(0)
                        .get("actor_display_name")
                        .asText())
                .isEqualTo("Alice");
        team.awaitLog("ban_user", 1);
        for (String table : List.of(
                "workspace.member",
                "workspace.member_history",
                "workspace.restriction",
                "workspace.channel",
                "workspace.channel_member",
                "moderation.sanction",
                "moderation.block",
                "invite.invite")) {
            String[] parts = table.split("\\.", -1);
            await(table)
                    .atMost(Stack.PATIENCE)
                    .until(() -> Stack.shared().count(parts[0], parts[1] + " WHERE workspace_id = ?", team.id()) == 0);
        }
        assertThat(Stack.shared().count("workspace", "icon WHERE workspace_id = ?", team.id()))
                .isZero();
        create(team.name()).ok();
    }

    private Reply create(String name) {
        return alice.post("/workspaces/create", Json.of("name", name));
    }

    private Reply reorder(List<String> ids) {
        return alice.post("/workspaces/reorder", Json.of("workspace_ids", ids));
    }

    private static List<String> order(User user) {
        return Json.each(user.get("/workspaces").ok().get("workspaces"), "id");
    }
}
