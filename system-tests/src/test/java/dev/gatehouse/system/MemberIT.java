package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

@SideBySide
class MemberIT {
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void theListHasProfilesAndShowsInviteIdsToAdminsOnly() {
        User bob = User.named("Bob", "email", " MyEmailAddress@example.com ", "picture", "https://example.com/bob.png");
        JsonNode invite = team.invite();
        bob.accept(invite).ok();

        JsonNode listed = team.member(bob).orElseThrow();
        assertThat(listed.get("display_name").asText()).isEqualTo("Bob");
        assertThat(listed.get("avatar_url").asText()).isEqualTo("https://example.com/bob.png");
        assertThat(listed.get("gravatar_url").asText())
                .isEqualTo(
                        "https://www.gravatar.com/avatar/84059b07d4be67b806386c0aad8070a23f18836bbaae342275dc0a83414c32ee?d=mp");
        assertThat(listed.get("invite_id")).isEqualTo(invite.get("id"));
        assertThat(bob.post(team.path("members/list")).ok().findValues("invite_id"))
                .isEmpty();
    }

    @Test
    void byDefaultOnlyAdminsSeeAnAddress() {
        String gravatar = "https://s.gravatar.com/avatar/0bc83cb571cd1c50ba6f3e8a78ef1346";
        User bob = team.add(User.named("Bob", "picture", gravatar).known(), "guest");
        User carol = team.join("member");
        Channel room = team.channel(carol);
        carol.post(room.path("bans/create"), bob.asTarget()).ok();
        User guest = team.join("guest");

        assertThat(Json.each(guest.post(team.path("members/list")).ok().get("members"), "email"))
                .containsExactly("", "", "", guest.email());
        for (Reply reply : List.of(
                guest.post(team.path("members/list")),
                guest.post(team.path("members/get"), bob.asTarget()),
                carol.post(team.general().path("members/list")),
                carol.post(room.path("bans/list")),
                Api.send(carol.roomRequest(), "GET", "/blockStatus/room/" + room.id()))) {
            assertThat(reply.ok().toString()).contains(bob.id()).doesNotContain(bob.email(), gravatar);
        }
        assertThat(alice.post(team.path("members/list")).ok().toString()).contains(bob.email(), gravatar);
    }

    @Test
    void aNameIsNeitherAnAddressNorTakenFromOne() {
        team.set("who_can_see_emails", "admins");
        User guest = team.join("guest");
        String address = "secretive@example.com";
        List<String> ids = new ArrayList<>();
        for (String claim : List.of("email", "name", "preferred_username")) {
            User user = User.withClaims(Json.of("sub", User.unique(), "email", address, claim, address));
            ids.add(team.add(user.known(), "member").id());
        }
        ids.add(User.unique());
        JsonNode imported = Json.of("user_id", ids.get(3), "display_name", "Kim <" + address + ">");
        Team.BACKEND
                .post(team.path("members/add"), Json.of("members", List.of(imported)))
                .ok();

        JsonNode listed =
                guest.post(team.path("members/list"), Json.of("role", "member")).ok();

        assertThat(Json.each(listed.get("members"), "display_name")).isEqualTo(ids);
        assertThat(guest.post(team.path("members/list"), Json.of("query", "secretive"))
                        .ok()
                        .get("members"))
                .isEmpty();
        assertThat(search("query", "secretive")).isEqualTo(ids.subList(0, 3));
    }

    @Test
    void theListSaysWhetherTheAddressIsVerified() {
        team.add(User.named("Bob", "email_verified", false).known(), "member");
        User moved = team.join("member");
        User.withClaims(Json.of("sub", moved.id(), "email", "unproven@example.com"))
                .known();
        team.join("member").post(team.path("leave")).ok();

        assertThat(Json.each(team.members(), "email_verified")).containsExactly("true", "false", "false");
        JsonNode former = alice.post(team.path("members/list"), Json.of("status", "former"))
                .ok()
                .get("members");
        assertThat(Json.each(former, "email_verified")).containsExactly("true");
    }

    @Test
    @Alone
    void aLargeListComesWholeOrInPages() {
        List<String> everyone = new ArrayList<>(List.of(alice.id()));
        for (int size : List.of(1000, 1000, 150)) {
            everyone.addAll(team.addMany(size));
        }

        assertThat(Json.each(team.members(), "user_id")).isEqualTo(everyone);
        assertThat(Json.each(alice.walk(team.path("members/list"), "members", Json.of("limit", 200)), "user_id"))
                .isEqualTo(everyone);
        assertThat(alice.post(team.path("members/list"), Json.of("limit", 5000, "cursor", ""))
                        .ok()
                        .get("members"))
                .hasSize(200);
    }

    @Test
    void aWalkSeesEveryoneWhoStaysWhileOthersComeAndGo() {
        List<String> ids = team.addMany(5);
        JsonNode first =
                alice.post(team.path("members/list"), Json.of("limit", 3)).ok();
        alice.post(team.path("members/remove"), Json.of("user_id", ids.get(1))).ok();
        User late = team.join("guest");

        List<JsonNode> rest = alice.walk(
                team.path("members/list"), "members", Json.of("limit", 1, "cursor", first.get("next_cursor")));

        assertThat(Json.each(rest, "user_id")).containsExactly(ids.get(2), ids.get(3), ids.get(4), late.id());
        alice.post(team.path("bans/list"), Json.of("cursor", first.get("next_cursor")))
                .is("400 invalid_cursor");
        alice.post(team.path("members/list"), Json.of("limit", 0)).isInvalid("limit");
    }

    @Test
    void theListFiltersByTheStartOfANameOrAddressAndByRole() {
        User emile = team.add(
                User.named("Emile", "name", "Émile Zola", "email", "writer@example.com")
                        .known(),
                "admin");
        User percent = team.add(User.named("Percent", "name", "100%").known(), "guest");
        percent.post(team.path("members/update-profile"), Json.of("display_name_override", "Whole"))
                .ok();

        assertThat(search("query", "e\u0301MI")).containsExactly(emile.id());
        assertThat(search("query", "WRITER@")).containsExactly(emile.id());
        assertThat(search("query", "who")).containsExactly(percent.id());
        assertThat(search("query", "zola")).containsExactly(emile.id());
        assertThat(search("query", "ola")).isEmpty();
        assertThat(search("query", "%")).isEmpty();
        assertThat(search("role", "guest")).containsExactly(percent.id());
        assertThat(search("role", "guest", "query", "writer")).isEmpty();
    }

    @Test
    void aMemberSetsAndClearsTheirNameHere() {
        User bob = team.join("guest");
        String route = team.path("members/update-profile");

        bob.post(route, Json.of("display_name_override", " Bobby ")).ok();
        bob.post(route, Json.of("display_name_override", "x".repeat(101))).isInvalid("display_name_override");
        bob.post(route).isInvalid("display_name_override");
        Team.ROOT.post(route, Json.of("display_name_override", "Root")).is("403 not_a_member");
        assertThat(team.member(bob).orElseThrow().get("display_name_override").asText())
                .isEqualTo("Bobby");

        bob.post(route, Json.of("display_name_override", "")).ok();
        assertThat(team.member(bob).orElseThrow().has("display_name_override")).isFalse();
    }

    @Test
    void leavingAndRemovingOneselfEndAccessAtOnce() {
        User bob = team.join("member");
        User carol = team.join("guest");

        bob.post(team.path("leave")).ok();
        carol.post(team.path("members/remove"), carol.asTarget()).ok();

        bob.get(team.path()).is("404 workspace_not_found");
        carol.post(team.path("leave")).is("404 workspace_not_found");
        assertThat(Json.each(Events.awaitData("workspaces", team.id(), "member.removed", 2), "cause"))
                .containsOnly("left");
    }

    @Test
    void nobodyCanTakeTheLastOwner() {
        alice.post(team.path("leave")).is("403 last_owner");
        alice.post(team.path("members/remove"), alice.asTarget()).is("403 last_owner");
        Team.ROOT.post(team.path("members/remove"), alice.asTarget()).is("403 last_owner");
        Team.ROOT
                .post(team.path("members/update-role"), alice.asTarget("role", "admin"))
                .is("403 last_owner");
        Team.ROOT.post(team.path("bans/create"), alice.asTarget()).is("403 last_owner");
        Team.ROOT.post(team.path("bans/create"), team.join("owner").asTarget()).ok();
        alice.post(team.path("leave")).is("403 last_owner");

        team.join("owner");
        alice.post(team.path("members/remove"), alice.asTarget()).is("403 own_role");
        alice.post(team.path("members/update-role"), alice.asTarget("role", "admin"))
                .is("403 own_role");
        alice.post(team.path("leave")).ok();
    }

    @Test
    void ownershipIsHandedOverInOneStep() {
        User bob = team.join("guest");
        String route = team.path("transfer-ownership");
        alice.post(route, alice.asTarget()).is("400 self_target");
        alice.post(route, team.join("outsider").asTarget()).is("404 user_not_found");
        team.join("admin").post(route, bob.asTarget()).is("403 insufficient_role");

        alice.post(route, bob.asTarget()).ok();
        assertThat(List.of(team.roleOf(alice), team.roleOf(bob))).containsExactly("admin", "owner");

        Team.ROOT.post(route, alice.asTarget()).ok();
        assertThat(List.of(team.roleOf(alice), team.roleOf(bob))).containsExactly("owner", "owner");

        alice.post(route, bob.asTarget()).ok();
        assertThat(Json.each(team.awaitLog("transfer_ownership", 3), "metadata/old_role"))
                .containsExactly("owner", "admin", "guest");
        assertThat(Json.each(team.log("action", "transfer_ownership"), "metadata/actor_new_role"))
                .containsExactly("admin", "", "admin");
        assertThat(team.log("action", "change_role")).isEmpty();
    }

    @Test
    void aBackEndAddsMembersButNeverPastABan() {
        User banned = team.join("member");
        team.ban(banned);
        User carol = User.named("Carol").known();
        User dave = new User("dave-" + User.unique(), "");
        JsonNode members = Json.of(
                "members",
                List.of(
                        banned.asTarget(),
                        alice.asTarget("role", "guest"),
                        carol.asTarget("display_name", "Not Carol", "role", "admin"),
                        dave.asTarget("display_name", "Dave", "email", "dave@example.com"),
                        dave.asTarget("role", "owner")));
        alice.post(team.path("members/add"), members).is("403 insufficient_role");

        JsonNode result = Team.BACKEND.post(team.path("members/add"), members).ok();

        assertThat(result)
                .isEqualTo(Json.of(
                        "added",
                        List.of(carol.id(), dave.id()),
                        "skipped",
                        List.of(
                                banned.asTarget("reason", "banned"),
                                alice.asTarget("reason", "already_member"),
                                dave.asTarget("reason", "already_member"))));
        assertThat(Json.each(team.members(), "role")).containsExactly("owner", "member", "admin", "member");
        assertThat(Json.each(team.members(), "display_name")).containsExactly("Alice", "Bob", "Carol", "Dave");
    }

    @Test
    void oneBadEntryRefusesTheWholeBatch() {
        JsonNode good = Json.of("user_id", "good");
        String route = team.path("members/add");

        Team.ROOT
                .post(route, Json.of("members", List.of(good, Json.of("role", "admin"))))
                .isInvalid("members[1].user_id");
        Team.ROOT
                .post(route, Json.of("members", List.of(good, Json.of("user_id", "x", "role", "king"))))
                .isInvalid("members[1].role");
        Team.ROOT
                .post(route, Json.of("members", Collections.nCopies(1001, good)))
                .isInvalid("1000");

        assertThat(team.members()).hasSize(1);
    }

    private List<String> search(Object... filters) {
        return Json.each(
                alice.post(team.path("members/list"), Json.of(filters)).ok().get("members"), "user_id");
    }
}
