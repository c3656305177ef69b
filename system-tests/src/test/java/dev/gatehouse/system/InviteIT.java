package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class InviteIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = User.named("Bob");

    @Test
    void anInviteWithNoBodyIsForMembersAndHasNoLimits() {
        JsonNode invite = alice.post(team.path("invites/create")).ok().get("invite");

        assertThat(invite.fieldNames()).toIterable().doesNotContain("max_uses", "expires_at", "invited_email");
        assertThat(team.invite("max_uses", 0, "expires_in_hours", 0).fieldNames())
                .toIterable()
                .doesNotContain("max_uses", "expires_at");
        assertThat(invite.get("code").asText()).matches("[0-9a-f]{32}");
        assertThat(bob.accept(invite).ok().at("/workspace/role").asText()).isEqualTo("member");
        assertThat(team.useCount(invite)).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin", "owner"})
    void anInviteToPowerHasOneUseAndAWeekUnlessItSaysOtherwise(String role) {
        JsonNode invite = team.invite("role", role);

        bob.accept(invite).ok();
        User.named("Carol").accept(invite).is("403 invite_used_up");
        assertThat(Instant.parse(invite.get("expires_at").asText()))
                .isEqualTo(Instant.parse(invite.get("created_at").asText()).plus(Duration.ofDays(7)));
        assertThat(team.invite("role", role, "max_uses", 0, "expires_in_hours", 0)
                        .fieldNames())
                .toIterable()
                .doesNotContain("max_uses", "expires_at");
    }

    @Test
    void badOptionsAreRefused() {
        String route = team.path("invites/create");
        alice.post(route, Json.of("max_uses", -1)).isInvalid("max_uses");
        alice.post(route, Json.of("expires_in_hours", -1)).isInvalid("expires_in_hours");
        alice.post(route, Json.of("expires_in_hours", Long.MAX_VALUE)).isInvalid("expires_in_hours");
        alice.post(route, Json.of("expires_at", "2020-01-01T00:00:00Z")).isInvalid("expires_at");
        alice.post(route, Json.of("expires_at", "tomorrow")).isInvalid("expires_at");
        alice.post(route, Json.of("expires_at", "2099-01-01T00:00:00Z", "expires_in_hours", 1))
                .isInvalid("expires_at");
        alice.post(route, Json.of("invited_email", "bob")).isInvalid("invited_email");
        alice.post(route, Json.of("role", "king")).isInvalid("role");

        assertThat(alice.post(team.path("invites/list")).ok().get("invites")).isEmpty();
    }

    @Test
    void aPreviewNeedsNoToken() {
        JsonNode invite = team.invite("role", "guest", "expires_in_hours", 24);

        assertThat(preview(invite).ok().get("invite"))
                .isEqualTo(Json.of(
                        "workspace_name", team.name(), "role", "guest", "expires_at", invite.get("expires_at")));
        assertThat(Instant.parse(invite.get("expires_at").asText()))
                .isEqualTo(Instant.parse(invite.get("created_at").asText()).plus(Duration.ofDays(1)));
        Api.getWithoutToken("/invites/nonsense%00").is("404 invite_not_found");
        bob.post("/invites/" + "0".repeat(32) + "/accept").is("404 invite_not_found");
    }

    @Test
    void aSpentInviteRefusesNewcomersButNotMembers() {
        JsonNode invite = team.invite("max_uses", 1, "role", "guest");
        assertThat(alice.accept(invite).ok().at("/workspace/role").asText()).isEqualTo("owner");
        bob.accept(invite).ok();

        User.named("Carol").accept(invite).is("403 invite_used_up");
        Team.ROOT.accept(invite).is("403 invite_used_up");
        preview(invite).is("404 invite_not_found").says("used up");
        bob.accept(invite).ok();
        assertThat(team.useCount(invite)).isOne();
        team.ban(bob);
        bob.accept(invite).is("403 banned");
    }

    @Test
    void anInviteExpires() {
        JsonNode invite = team.invite("expires_at", Instant.now().plusSeconds(4).toString());

        await().atMost(Stack.PATIENCE).until(() -> preview(invite).status() == 404);

        bob.accept(invite).is("403 invite_expired");
        adopt(alice, invite).is("403 invite_expired");
        assertThat(statuses()).containsExactly("expired");
        alice.accept(invite).ok();
    }

    @Test
    void anInviteByEmailNeedsThatVerifiedAddress() {
        JsonNode invite = team.invite("invited_email", " Kim@Example.com ");
        assertThat(invite.get("max_uses").asInt()).isOne();

        bob.accept(invite).is("403 email_mismatch");
        User.named("Kim", "email", "kım@example.com").accept(invite).is("403 email_mismatch");
        User.named("Kim", "email", "kim@example.com", "email_verified", false)
                .accept(invite)
                .is("403 email_mismatch");
        User.withClaims(Json.of("sub", User.unique(), "email", "kim@example.com"))
                .accept(invite)
                .is("403 email_mismatch");
        User.named("Kim", "email", "KIM@example.com ").accept(invite).ok();
    }

    @Test
    void anInviteWorksOnlyWhileItsCreatorCouldMakeIt() {
        User admin = team.join("admin");
        JsonNode invite = admin.post(team.path("invites/create")).ok().get("invite");

        team.setRole(admin, "member");
        bob.accept(invite).is("403 inviter_not_allowed");
        preview(invite).is("404 invite_not_found");

        team.set("who_can_create_invites", "members");
        bob.accept(invite).ok();

        team.ban(admin);
        User.named("Carol").accept(invite).is("403 inviter_not_allowed");
        assertThat(team.useCount(invite)).isOne();
    }

    @ParameterizedTest
    @CsvSource({"leave, admin", "demote, guest", "remove, member", "ban, member", "ban outsider, member"})
    void anOldLinkUndoesNothing(String what, String roleOnReturn) {
        JsonNode old = team.invite("role", "admin", "max_uses", 0);
        if (!what.equals("ban outsider")) {
            bob.accept(old).ok();
        }
        switch (what) {
            case "leave" -> bob.post(team.path("leave")).ok();
            case "demote" -> {
                team.setRole(bob, "guest");
                bob.post(team.path("leave")).ok();
            }
            case "remove" ->
                alice.post(team.path("members/remove"), bob.asTarget()).ok();
            default -> {
                team.ban(bob, "allow_non_member", true);
                team.unban(bob);
            }
        }

        assertThat(bob.accept(old).ok().at("/workspace/role").asText()).isEqualTo(roleOnReturn);
        bob.post(team.path("leave")).ok();
        assertThat(bob.accept(team.invite("role", "admin"))
                        .ok()
                        .at("/workspace/role")
                        .asText())
                .isEqualTo("admin");
    }

    @Test
    void theListShowsACodeOnlyToSomeoneWhoCouldMakeThatInvite() {
        team.set("who_can_create_invites", "members");
        User member = team.join("member");
        User admin = team.join("admin");
        String forOwners = team.invite("role", "owner").get("id").asText();
        JsonNode own = member.post(team.path("invites/create")).ok().get("invite");

        List<JsonNode> adminSees = admin.walk(team.path("invites/list"), "invites", Json.of("limit", 1));
        assertThat(Json.each(adminSees, "id")).containsExactly(own.get("id").asText(), forOwners);
        assertThat(Json.each(adminSees, "code")).containsExactly(own.get("code").asText(), "");
        // Each gateway here has an address of its own, which is in the url.
        assertThat(member.post(team.path("invites/list")).ok().get("invites"))
                .map(InviteIT::withoutUrl)
                .containsExactly(withoutUrl(own.<ObjectNode>deepCopy().put("created_by_name", "Bob")));

        team.set("who_can_create_invites", "admins");
        assertThat(Json.each(member.post(team.path("invites/list")).ok().get("invites"), "code"))
                .containsExactly("");
    }

    @Test
    void anAdminOrTheCreatorRevokes() {
        team.set("who_can_create_invites", "members");
        User creator = team.join("member");
        JsonNode invite = creator.post(team.path("invites/create")).ok().get("invite");
        JsonNode body = Json.of("invite_id", invite.get("id"));
        Team other = Team.create();
        team.join("member").post(team.path("invites/revoke"), body).is("403 insufficient_role");
        other.owner().post(other.path("invites/revoke"), body).is("404 invite_not_found");

        creator.post(team.path("invites/revoke"), body).ok();
        team.join("admin").post(team.path("invites/revoke"), body).ok();

        bob.accept(invite).is("404 invite_not_found");
        preview(invite).is("404 invite_not_found");
        assertThat(alice.post(team.path("invites/list")).ok().at("/invites/0").has("revoked_at"))
                .isTrue();
        assertThat(Json.each(team.awaitLog("revoke_invite", 1), "actor_id")).containsExactly(creator.id());
    }

    @Test
    void theLinksOfAnOwnerWhoHasGoneSaySoAndCanBeAdopted() {
        User heir = team.join("admin");
        JsonNode link = team.invite();
        team.invite("role", "owner");
        User.named("Carol").accept(team.invite("max_uses", 1)).ok();
        alice.post(
                        team.path("invites/revoke"),
                        Json.of("invite_id", team.invite().get("id")))
                .ok();

        alice.post(team.path("transfer-ownership"), heir.asTarget()).ok();
        assertThat(statuses()).containsExactly("revoked", "used_up", "inviter_not_allowed", "active");
        alice.post(team.path("leave")).ok();
        assertThat(statuses()).containsExactly("revoked", "used_up", "inviter_not_allowed", "inviter_not_allowed");
        assertThat(Json.each(alice.get("/me/export").ok().get("invites"), "status"))
                .containsExactly("inviter_not_allowed", "inviter_not_allowed", "used_up", "revoked");
        preview(link).is("404 invite_not_found").says("no longer allowed");

        JsonNode adopted = adopt(heir, link).ok().get("invite");
        adopt(heir, link).ok();

        assertThat(withoutUrl(adopted))
                .isEqualTo(withoutUrl(link.<ObjectNode>deepCopy().put("created_by", heir.id())));
        bob.accept(link).ok();
        assertThat(Json.each(heir.walk(team.path("invites/list"), "invites", Json.of("created_by", heir.id())), "id"))
                .containsExactly(link.get("id").asText());
        assertThat(Json.each(team.awaitLog("adopt_invite", 1), "actor_id")).containsExactly(heir.id());
        assertThat(Json.each(Events.awaitData("invites", team.id(), "invite.adopted", 1), "first_created_by"))
                .containsExactly(alice.id());
    }

    @Test
    void adoptingGivesNobodyMoreThanTheyCouldGet() {
        team.set("who_can_create_invites", "members");
        User admin = team.join("admin");
        User member = team.join("member");
        JsonNode forAdmins = team.invite("role", "admin");
        JsonNode revoked = team.invite();
        alice.post(team.path("invites/revoke"), Json.of("invite_id", revoked.get("id")))
                .ok();
        Team other = Team.create();

        adopt(admin, forAdmins).is("403 insufficient_role");
        adopt(member, team.invite()).is("403 insufficient_role");
        adopt(admin, revoked).is("404 invite_not_found");
        adopt(admin, other.invite()).is("404 invite_not_found");
        member.post(team.path("invites/list"), Json.of("created_by", alice.id()))
                .is("403 insufficient_role");

        alice.post(team.path("members/remove"), admin.asTarget()).ok();
        adopt(team.join("owner"), forAdmins).ok();
        assertThat(admin.accept(forAdmins).ok().at("/workspace/role").asText()).isEqualTo("member");
    }

    @Test
    void anErasureTakesTheLabelsThatItsUserWrote() {
        User admin = team.join("admin");
        String route = team.path("invites/create");
        JsonNode revoked =
                admin.post(route, Json.of("label", "Personal 1")).ok().get("invite");
        JsonNode kept = admin.post(route, Json.of("label", "Personal 2")).ok().get("invite");
        team.invite("label", "Flyer");
        alice.post(team.path("invites/revoke"), Json.of("invite_id", revoked.get("id")))
                .ok();
        team.awaitLog("revoke_invite", 1);

        Team.ROOT.post(admin.onPlatform("erase")).ok();
        Reply adoption = adopt(alice, kept);
        MarkedUser.awaitErased(admin);

        assertThat(Json.each(alice.post(team.path("invites/list")).ok().get("invites"), "label"))
                .containsExactly("Flyer", "", "");
        adoption.ok();
        team.awaitLog("adopt_invite", 1);
        assertThat(team.log().toString()).contains("Flyer").doesNotContain("Personal");
    }

    private Reply adopt(User caller, JsonNode invite) {
        return caller.post(team.path("invites/adopt"), Json.of("invite_id", invite.get("id")));
    }

    private List<String> statuses() {
        return Json.each(Team.ROOT.post(team.path("invites/list")).ok().get("invites"), "status");
    }

    private static Reply preview(JsonNode invite) {
        return Api.getWithoutToken("/invites/" + invite.get("code").asText());
    }

    private static JsonNode withoutUrl(JsonNode invite) {
        return invite.<ObjectNode>deepCopy().without("url");
    }
}
