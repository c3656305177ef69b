package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

@SideBySide
class ErasureIT {
    @Test
    @Alone
    void noMarkedTextIsLeftAndEverySanctionIs() throws SQLException {
        MarkedUser marked = new MarkedUser().describe();
        User user = marked.user;
        Team team = marked.team;
        team.awaitLog("update_member", 1);
        team.awaitLog("create_invite", 1);
        // This guards the search, which would pass whatever happened if it looked in the wrong places.
        assertThat(marked.traces())
                .containsExactly(
                        "appeal",
                        "audit_detail",
                        "audit_entry",
                        "block",
                        "block_copy",
                        "former_member",
                        "idempotency_key",
                        "invite",
                        "member",
                        "member_word",
                        "note",
                        "profile",
                        "report",
                        "sanction",
                        "search_word",
                        "warning");
        ObjectNode timeout =
                (ObjectNode) team.owner().post(team.path("timeouts/list")).ok().at("/timeouts/0");
        List<String> entries = Json.each(team.log(), "id");
        String code = team.owner()
                .post(team.path("invites/list"))
                .ok()
                .at("/invites/0/code")
                .asText();

        JsonNode added = Json.of("members", List.of(user.asTarget("display_name", marked.mark)));
        Team.BACKEND.postOnce(marked.mark, team.path("members/add"), added).ok();

        marked.erase();

        assertThat(team.roleOf(user)).isEqualTo("outsider");
        // Repeating the request must neither put the erasure off nor begin another.
        await().atMost(Stack.PATIENCE)
                .until(() -> Team.ROOT
                        .post(user.onPlatform("erase"))
                        .ok()
                        .at("/erasure/status")
                        .asText()
                        .equals("done"));
        Team.BACKEND
                .postOnce(marked.mark, team.path("members/add"), added)
                .is("422 idempotency_mismatch")
                .says("erased");
        assertThat(marked.traces()).isEmpty();
        assertThat(Json.each(Events.awaitData("workspaces", team.id(), "member.removed", 1), "cause"))
                .containsExactly("left");
        assertThat(team.owner().post(team.path("timeouts/list")).ok().at("/timeouts/0"))
                .isEqualTo(timeout.put("user_display_name", "Erased user")
                        .without(List.of("reason", "statement", "user_email", "user_avatar_url")));
        assertThat(Json.each(team.log(), "id")).containsAll(entries);
        assertThat(Json.each(team.log("target_id", user.id()), "target_display_name"))
                .containsOnly("Erased user");
        assertThat(Json.each(team.cases(team.owner(), "status", "resolved"), "user_id"))
                .containsExactly(marked.other.id(), user.id());
        assertThat(team.owner()
                        .post(team.path("warnings/list"), user.asTarget())
                        .ok()
                        .get("warnings"))
                .hasSize(1);
        assertThat(Json.each(
                        team.owner()
                                .post(team.path("notes/list"), marked.other.asTarget())
                                .ok()
                                .get("notes"),
                        "text"))
                .containsExactly("Unrelated");
        assertThat(marked.other.get(team.path("blocks/list")).ok().get("blocks"))
                .hasSize(1);
        User.named("Dave").post("/invites/" + code + "/accept").is("404 invite_not_found");

        assertThatThrownBy(() -> Stack.shared()
                        .execute(
                                "moderation",
                                "UPDATE audit_entry SET metadata = '{}' WHERE id = '" + entries.get(0) + "'"))
                .hasMessageContaining("append-only");
        for (String change : List.of(
                "UPDATE audit_entry SET actor_id = 'x'",
                "UPDATE audit_entry SET metadata = '{\"reason\": \"x\"}'",
                "DELETE FROM audit_entry")) {
            assertThatThrownBy(() -> Stack.shared()
                            .execute(
                                    "moderation",
                                    "SET gatehouse.erasing = on",
                                    change + " WHERE id = '" + entries.get(0) + "'"))
                    .hasMessageContaining("append-only");
        }

        // A new token is a new start, under the old sanctions.
        User returned = User.withClaims(Json.of("sub", user.id(), "name", "Anew"));
        returned.accept(team.invite()).ok();
        returned.post(team.path("channels/create"), Json.of("name", "mine")).is("403 timed_out");
        assertThat(team.member(user).orElseThrow().get("display_name").asText()).isEqualTo("Anew");
        user.get(team.path()).is("401 invalid_token");
        assertThat(marked.traces("workspace")).isEmpty();
    }

    @Test
    void theEvidenceOfAnOpenCaseIsHeldUntilItIsResolved() throws SQLException {
        Team team = Team.create();
        User bob = team.join("member");
        User carol = team.join("member");
        User root = team.join("platform-admin");
        team.add(root, "member");
        team.report(carol, bob, "evidence", "About Bob");
        team.report(bob, carol, "evidence", "By Bob");
        team.report(team.owner(), carol, "evidence", "Unrelated");
        team.report(bob, root, "evidence", "By Bob too");
        JsonNode aboutBob = Json.of("case_id", team.caseAbout(bob).get("id"));
        JsonNode aboutCarol = Json.of("case_id", team.caseAbout(carol).get("id"));

        JsonNode begun = Team.ROOT.post(bob.onPlatform("erase")).ok();
        MarkedUser.awaitErased(bob);

        assertThat(evidence(team, aboutBob)).containsExactly("About Bob");
        assertThat(evidence(team, aboutCarol)).containsExactly("By Bob", "Unrelated");
        assertThat(begun.at("/erasure/held_cases").asInt()).isEqualTo(3);
        assertThat(heldCases(Team.BACKEND, bob)).isEqualTo(3);
        assertThat(heldCases(root, bob)).as("without the case about the viewer").isEqualTo(2);

        for (JsonNode found : List.of(aboutBob, aboutCarol)) {
            team.owner()
                    .post(team.path("cases/resolve"), Json.of("case_id", found.get("case_id"), "action", "ban"))
                    .ok();
        }

        assertThat(evidence(team, aboutBob)).containsExactly("");
        assertThat(evidence(team, aboutCarol)).containsExactly("", "Unrelated");
        await().atMost(Stack.PATIENCE).until(() -> heldCases(Team.BACKEND, bob) == 1);
        assertThat(Stack.shared()
                        .count("moderation", "report WHERE workspace_id = ? AND evidence IS NOT NULL", team.id()))
                .isEqualTo(2);
    }

    private static List<String> evidence(Team team, JsonNode named) {
        return Json.each(team.owner().post(team.path("cases/get"), named).ok().get("reports"), "evidence");
    }

    private static int heldCases(User viewer, User erased) {
        return viewer.get(erased.onPlatform("erasure"))
                .ok()
                .at("/erasure/held_cases")
                .asInt();
    }

    @Test
    void anOlderTokenIsRefusedOnEveryRouteAndItsStreamEnds() {
        Scene scene = Scene.create();
        User user = scene.team().join("admin");
        User unseen = User.withClaims(Json.of("sub", user.id(), "name", "Back again", "iat", 1_700_000_000));
        User undated = User.withClaims(Json.of("sub", user.id()).putNull("iat"));
        try (LiveStream stream = new LiveStream(user, scene.team(), 0)) {
            Team.ROOT.post(user.onPlatform("erase")).ok();
            stream.awaitClosed("invalid_token");
        }

        for (Contract.Operation operation : Contract.operations()) {
            if (operation.needsToken()) {
                scene.call(user, operation).isLike("401 invalid_token");
            }
        }
        unseen.get("/me").is("401 invalid_token");
        undated.get("/workspaces").is("401 invalid_token");
        assertThat(Json.each(
                        Team.ROOT.get("/v1/admin/users?query=" + user.id()).ok().get("users"), "display_name"))
                .containsExactly("Erased user");
    }

    @Test
    void theLastOwnerOfOthersIsRefusedAndAWorkspaceWithNobodyElseIsDeleted() {
        Team shared = Team.create();
        User alice = shared.owner();
        User bob = shared.join("member");
        Team alone = Team.ownedBy(alice);
        alone.ban(alone.join("member"));

        Reply refused = Team.ROOT
                .post(alice.onPlatform("erase"))
                .isLike("409 last_owner")
                .says(shared.name())
                .says(shared.id());

        assertThat(refused.text()).contains("last_owner").doesNotContain(alone.id());
        assertThat(alice.get("/me").ok().at("/user/display_name").asText()).isEqualTo("Alice");
        alice.get(alone.path()).ok();
        Team.ROOT.get(alice.onPlatform("erasure")).isLike("404 erasure_not_found");

        shared.setRole(bob, "owner");
        for (int i = 0; i < 2; i++) {
            assertThat(Team.ROOT
                            .post(alice.onPlatform("erase"))
                            .ok()
                            .at("/erasure/user_id")
                            .asText())
                    .isEqualTo(alice.id());
        }

        Team.ROOT.get(alone.path()).is("404 workspace_not_found");
        assertThat(Json.each(shared.members(), "user_id")).containsExactly(bob.id());
        assertThat(Json.each(
                        Team.ROOT
                                .get("/v1/admin/moderation-log?action=erase_user&target_id=" + alice.id())
                                .ok()
                                .get("entries"),
                        "actor_id"))
                .containsExactly(Team.ROOT.id());
        Events.awaitData("moderation", alice.id(), "user.erased", 1);
    }

    @Test
    void aHolderOfAPlatformRoleAndAnUnknownIdAreRefused() {
        for (User holder :
                List.of(User.platformAdmin().known(), User.platformService().known(), Team.BACKEND)) {
            assertThat(Team.BACKEND
                            .post(holder.onPlatform("erase"))
                            .isLike("403 target_outranks")
                            .text())
                    .contains("target_outranks");
        }
        Team.ROOT.post(new User(User.unique(), "").onPlatform("erase")).isLike("404 user_not_found");
    }

    @Test
    void anUnverifiedAddressStaysOnInvitesAndABanGivesNoMembershipBack() {
        Team team = Team.create();
        User bob = team.add(User.named("Bob", "email_verified", false).known(), "member");
        team.invite("invited_email", bob.email());
        team.ban(bob);
        User neverSeen = new User(User.unique(), "");
        team.ban(neverSeen, "allow_non_member", true, "reason", "From a list");

        Team.ROOT.post(neverSeen.onPlatform("erase")).ok();
        Team.ROOT.post(bob.onPlatform("erase")).ok();

        assertThat(team.owner()
                        .post(team.path("bans/remove"), bob.asTarget("restore_membership", true))
                        .ok()
                        .get("restored")
                        .asBoolean())
                .isFalse();
        MarkedUser.awaitErased(bob);
        MarkedUser.awaitErased(neverSeen);
        JsonNode invite = team.owner().post(team.path("invites/list")).ok().at("/invites/0");
        assertThat(invite.get("invited_email").asText()).isEqualTo(bob.email());
        assertThat(invite.has("revoked_at")).isFalse();
        assertThat(Json.each(team.bans(), "reason")).containsExactly("");
    }
}
