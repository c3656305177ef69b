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
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A user's own list of sanctions, and appeals. */
@SideBySide
class AppealIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void aBannedUserReadsWhyAndAnotherModeratorRestoresThem() {
        User admin = team.join("admin");
        JsonNode ban = team.ban(bob, "reason", "private", "statement", "No adverts.", "category", "spam");
        assertThat(bob.sanctions())
                .containsExactly(Json.of(
                        "id",
                        ban.get("id"),
                        "kind",
                        "ban",
                        "scope",
                        "workspace",
                        "workspace_id",
                        team.id(),
                        "workspace_name",
                        team.name(),
                        "statement",
                        "No adverts.",
                        "category",
                        "spam",
                        "automated",
                        false,
                        "created_at",
                        ban.get("created_at"),
                        "active",
                        true));
        String appeal = bob.appeal("It was my brother.");
        appeal(bob, ban.get("id")).is("409 already_appealed");
        appeal(admin, ban.get("id")).is("404 sanction_not_found");
        assertThat(Json.each(appeals(admin), "sanction/reason")).containsExactly("private");

        decide(alice, appeal, "denied").is("403 own_sanction");
        admin.post(team.path("appeals/decide"), Json.of("appeal_id", appeal, "decision", "granted"))
                .isInvalid("statement");
        assertThat(decide(admin, appeal, "granted", "restore_membership", true)
                        .ok()
                        .get("restored")
                        .asBoolean())
                .isTrue();

        decide(admin, appeal, "denied").is("409 already_decided");
        assertThat(team.roleOf(bob)).isEqualTo("member");
        JsonNode own = bob.sanctions().get(0);
        assertThat(Stream.of("/active", "/appeal/status", "/appeal/statement")
                        .map(field -> own.at(field).asText()))
                .containsExactly("false", "granted", "Our answer");
        assertThat(own.toString()).doesNotContain(alice.id(), admin.id(), "private");
        assertThat(team.log("action", "decide_appeal")).hasSize(1);
        assertThat(team.log("action", "unban_user")).hasSize(1);
        Events.awaitData("reports", team.id(), "appeal.decided", 1);
    }

    @Test
    void aGrantedAppealRestoresTheMembershipUnlessTheModeratorSaysNo() {
        User carol = team.join("member");
        team.ban(bob);
        team.ban(carol);

        decide(alice, bob.appeal("Please"), "granted").ok();
        decide(alice, carol.appeal("Please"), "granted", "restore_membership", false)
                .ok();

        assertThat(List.of(team.roleOf(bob), team.roleOf(carol))).containsExactly("member", "outsider");
    }

    @Test
    void aGrantedAppealGivesAChannelBackOnlyToSomeoneWhoWasInIt() {
        User carol = team.join("member");
        Channel room = team.channel(alice, "type", "private");
        alice.post(room.path("members/add"), bob.asTarget()).ok();

        for (User user : List.of(bob, carol)) {
            alice.post(room.path("bans/create"), user.asTarget()).ok();
            assertThat(decide(alice, user.appeal("Please"), "granted")
                            .ok()
                            .get("restored")
                            .asBoolean())
                    .isEqualTo(user.equals(bob));
        }

        assertThat(Json.each(alice.post(room.path("members/list")).ok().get("members"), "user_id"))
                .containsExactlyInAnyOrder(alice.id(), bob.id());
    }

    @Test
    void aHarsherSanctionCanBeAppealedAgain() {
        JsonNode ban = team.ban(bob, "duration_hours", 2).get("id");
        decide(alice, bob.appeal("Please"), "denied").ok();
        alice.post(team.path("bans/update"), bob.asTarget("duration_hours", 1, "reason", "Milder"))
                .ok();
        appeal(bob, ban).is("409 already_appealed");

        for (String harsher : List.of("permanent", "hide_messages")) {
            alice.post(team.path("bans/update"), bob.asTarget(harsher, true)).ok();
            JsonNode before = bob.sanctions().get(0);
            String again = appeal(bob, ban).ok().at("/appeal/id").asText();
            assertThat(before.path("appealable_again").asBoolean()).isTrue();
            assertThat(Json.each(bob.sanctions(), "appeal/id")).containsExactly(again);
            appeal(bob, ban).is("409 already_appealed");
            decide(alice, again, "denied").ok();
            appeal(bob, ban).is("409 already_appealed");
        }

        assertThat(appeals(alice, "status", "denied")).hasSize(3);
    }

    @Test
    void aDecisionsEventsGoByTheAppellantsPresentRank() {
        alice.post(team.path("warnings/create"), bob.asTarget()).ok();
        String appeal = bob.appeal("Please");
        team.setRole(bob, "admin");

        decide(alice, appeal, "granted").ok();

        for (String type : List.of("warning.removed", "appeal.decided")) {
            assertThat(Json.each(Events.awaitData("reports", team.id(), type, 1), "reviewer_rank"))
                    .containsExactly("owner");
        }
    }

    @Test
    void theAuthorMayDenyIfNobodyElseCouldDecide() {
        team.timeOut(team.join("admin"), 600);
        team.ban(bob);

        decide(alice, bob.appeal("Please"), "denied").ok();

        bob.get(team.path()).is("403 banned");
        assertThat(Json.each(appeals(alice, "status", "denied"), "user_id")).containsExactly(bob.id());
    }

    @Test
    void grantingLiftsNoNewerSanction() {
        team.timeOut(bob, 600);
        String appeal = bob.appeal("Please");
        alice.post(team.path("timeouts/remove"), bob.asTarget()).ok();
        team.timeOut(bob, 600);

        decide(alice, appeal, "granted").ok();
        assertThat(Json.each(bob.sanctions(), "active")).containsExactly("true", "false");

        decide(alice, bob.appeal("Again"), "granted").ok();
        team.channel(bob);
    }

    @Test
    void anAdminNeitherSeesNorDecidesTheirOwnAppealOrAPeers() {
        User admin = team.join("admin");
        User peer = team.join("admin");
        alice.post(team.path("warnings/create"), admin.asTarget()).ok();
        String appeal = admin.appeal("Unfair");

        assertThat(List.of(appeals(admin), appeals(peer))).allMatch(List::isEmpty);
        decide(admin, appeal, "granted").is("403 insufficient_role");
        decide(peer, appeal, "granted").is("404 appeal_not_found");
        decide(alice, appeal, "granted").ok();

        assertThat(Json.each(admin.sanctions(), "active")).containsExactly("false");
    }

    @Test
    void aChannelsOwnerDecidesTheAppealsOfThatChannelOnly() throws SQLException {
        User founder = team.join("member");
        User guest = team.join("guest");
        Channel room = team.channel(founder);
        founder.post(room.path("bans/create"), guest.asTarget()).ok();
        alice.post(room.path("bans/create"), bob.asTarget()).ok();
        String own = guest.appeal("Please");
        String higher = bob.appeal("Please");
        team.ban(bob);
        String elsewhere = bob.appeal("Please");

        assertThat(Json.each(appeals(founder, "limit", 1), "id")).containsExactly(own);
        assertThat(Json.each(appeals(alice, "order", "newest"), "id")).containsExactly(elsewhere, higher, own);
        guest.post(team.path("appeals/list")).is("403 insufficient_role");
        decide(founder, higher, "granted").is("404 appeal_not_found");
        decide(founder, elsewhere, "granted").is("404 appeal_not_found");
        decide(founder, own, "granted").ok();
        assertThat(Json.each(room.bans(), "user_id")).containsExactly(bob.id());

        alice.post(room.path("delete")).ok();
        await().atMost(Stack.PATIENCE)
                .until(() -> Stack.shared().count("moderation", "appeal WHERE channel_id = ?", room.id()) == 0);
    }

    @Test
    void someoneBannedFromThePlatformAppealsToItsAdmins() {
        User other = User.platformAdmin().known();
        Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "spam", "statement", "Adverts everywhere."))
                .ok();
        assertThat(Json.each(bob.sanctions(), "statement")).containsExactly("Adverts everywhere.");
        String appeal = bob.appeal("Please");

        appeal(bob, bob.sanctions().get(0).get("id")).is("409 already_appealed");
        assertThat(Json.each(other.walkByQuery("/v1/admin/appeals?limit=200", "appeals"), "id"))
                .contains(appeal);
        decide(alice, appeal, "granted").is("404 appeal_not_found");
        assertThat(decideOnPlatform(Team.ROOT, appeal, "denied").text()).contains("own_sanction");
        assertThat(decideOnPlatform(other, team.id(), "granted").status()).isEqualTo(404);
        decideOnPlatform(other, appeal, "granted").ok();

        bob.get(team.path()).ok();
        assertThat(decideOnPlatform(other, appeal, "denied").status()).isEqualTo(409);
        assertThat(other.get("/v1/admin/appeals?limit=0").status()).isEqualTo(400);
    }

    @Test
    void anAppealThatNoRoleCouldDecideGoesToPlatformAdmins() {
        Team.ROOT.post(team.path("warnings/create"), alice.asTarget()).ok();
        String appeal = alice.appeal("Please");

        assertThat(Json.each(Team.ROOT.walkByQuery("/v1/admin/appeals?limit=200", "appeals"), "id"))
                .contains(appeal);
        decideOnPlatform(Team.ROOT, appeal, "granted").ok();
    }

    @Test
    void aStrangersBansAreListedOnlyOnceARefusalHasNamedOne() {
        Team strangers = Team.create();
        team.timeOut(bob, 600);
        for (int i = 0; i < 3; i++) {
            strangers.ban(bob, "allow_non_member", true, "statement", "An insult");
            strangers.unban(bob);
        }
        strangers.ban(bob, "allow_non_member", true);

        JsonNode page = bob.get("/me/sanctions?limit=1").ok();
        assertThat(Json.each(page.get("sanctions"), "kind")).containsExactly("timeout");
        assertThat(page.get("has_more").asBoolean()).isFalse();

        String named = Json.parse(
                        bob.accept(strangers.invite()).is("403 banned").text())
                .at("/error/sanction_id")
                .asText();
        assertThat(bob.walkByQuery("/me/sanctions?limit=2&sanction_id=" + named, "sanctions"))
                .hasSize(5);
        assertThat(alice.get("/me/sanctions?sanction_id=" + named).ok().get("sanctions"))
                .isEmpty();
        bob.get("/me/sanctions?sanction_id=x").isInvalid("sanction_id");
    }

    @Test
    void anOldSanctionCanBeAppealedOnlyWhileItIsActive() throws SQLException {
        User carol = team.join("member");
        JsonNode standing = team.ban(bob).get("id");
        JsonNode lifted = team.ban(carol).get("id");
        team.unban(carol);
        Stack.shared()
                .execute(
                        "moderation",
                        "UPDATE sanction SET created_at = now() - interval '7 months' WHERE workspace_id = '"
                                + team.id() + "'");

        appeal(bob, standing).ok();
        appeal(carol, lifted).is("403 appeal_period_over");
    }

    private List<JsonNode> appeals(User reader, Object... filters) {
        return reader.walk(team.path("appeals/list"), "appeals", Json.of(filters));
    }

    private Reply decide(User caller, String appeal, String decision, Object... more) {
        return caller.post(team.path("appeals/decide"), terms(appeal, decision).setAll(Json.of(more)));
    }

    private static Reply decideOnPlatform(User caller, String appeal, String decision) {
        return caller.post("/v1/admin/appeals/decide", terms(appeal, decision));
    }

    private static ObjectNode terms(String appeal, String decision) {
        return Json.of("appeal_id", appeal, "decision", decision, "statement", "Our answer");
    }

    private static Reply appeal(User user, JsonNode sanction) {
        return user.post("/me/appeals/create", Json.of("sanction_id", sanction, "text", "Please"));
    }

    @Test
    @Alone
    void openAppealsAreLimitedAndFollowSomeoneWhoComesBackAsAnOwner() {
        for (int i = 0; i < 50; i++) {
            String id = alice.post(team.path("warnings/create"), bob.asTarget())
                    .ok()
                    .at("/warning/id")
                    .asText();
            bob.post("/me/appeals/create", Json.of("sanction_id", id, "text", "Why?"))
                    .ok();
        }
        JsonNode last =
                alice.post(team.path("warnings/create"), bob.asTarget()).ok().at("/warning/id");
        String found = team.openCase(bob);

        bob.post("/me/appeals/create", Json.of("sanction_id", last, "text", "Why?"))
                .is("403 quota_exceeded");

        bob.post(team.path("leave")).ok();
        team.add(bob, "owner");
        await().atMost(Stack.PATIENCE)
                .until(() -> Json.each(
                                Team.ROOT
                                        .get("/v1/admin/appeals?order=newest&limit=1")
                                        .ok()
                                        .get("appeals"),
                                "user_id")
                        .contains(bob.id()));
        assertThat(Json.each(Team.ROOT.get("/v1/admin/cases?order=newest").ok().get("cases"), "id"))
                .contains(found);
        team.delete();
    }
}
