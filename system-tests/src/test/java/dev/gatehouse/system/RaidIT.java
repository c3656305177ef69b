package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Undoing an invite, pausing invites, and the join limit. */
@SideBySide
class RaidIT {

    private final Team team = Team.create();
    private final User alice = team.owner();
    private final JsonNode invite = team.invite("label", "Poster");

    @Test
    void undoingBansThoseWhoCameByTheInviteAndNobodyElse() {
        User early = join();
        String since = team.member(early).orElseThrow().get("created_at").asText();
        User raider = join();
        User leaver = join();
        User innocent = join();
        User promoted = join();
        User admin = team.join("admin");
        leaver.post(team.path("leave")).ok();
        team.setRole(promoted, "admin");
        ObjectNode undo = Json.of(
                "invite_id",
                invite.get("id"),
                "joined_after",
                since,
                "except_user_ids",
                List.of(innocent.id()),
                "reason",
                "raid");
        JsonNode expected = Json.of(
                "user_ids",
                List.of(raider.id(), leaver.id()),
                "failed",
                List.of(promoted.asTarget("reason", "target_outranks")),
                "has_more",
                false);

        assertThat(admin.post(team.path("invites/undo"), undo.deepCopy().put("dry_run", true))
                        .ok())
                .isEqualTo(expected);
        Api.getWithoutToken("/invites/" + invite.get("code").asText()).ok();
        assertThat(team.bans()).isEmpty();
        assertThat(admin.post(team.path("invites/undo"), undo).ok()).isEqualTo(expected);

        assertThat(Json.each(team.bans(), "user_id")).containsExactlyInAnyOrder(raider.id(), leaver.id());
        assertThat(admin.post(team.path("invites/undo"), undo).ok().get("user_ids"))
                .isEmpty();
        User.named("Late").accept(invite).is("404 invite_not_found");
        assertThat(team.awaitLog("revoke_invite", 1)
                        .get(0)
                        .at("/metadata/label")
                        .asText())
                .isEqualTo("Poster");
    }

    @Test
    void undoingMayRemoveInstead() {
        User raider = join();
        ObjectNode undo = Json.of("invite_id", invite.get("id"), "action", "remove", "reason", "raid");
        alice.post(
                        team.path("invites/undo"),
                        undo.deepCopy().setAll(Json.of("except_user_ids", List.of(raider.id() + " "))))
                .is("400 malformed_id");

        alice.post(team.path("invites/undo"), undo).ok();

        assertThat(team.roleOf(raider)).isEqualTo("outsider");
        assertThat(team.awaitLog("remove_member", 1).get(0).at("/metadata/note").asText())
                .isEqualTo("raid");
    }

    @Test
    void aPauseStopsLinksButNotPersonalInvites() {
        User pat = User.named("Pat");
        JsonNode personal = team.invite("invited_email", pat.email());

        assertThat(alice.post(team.path("invites/pause"), Json.of("duration_seconds", 600))
                        .ok()
                        .get("workspace")
                        .has("invites_paused_until"))
                .isTrue();

        User.named("Bob").accept(invite).is("403 invites_paused");
        assertThat(team.useCount(invite)).isZero();
        pat.accept(personal).ok();
        alice.post(team.path("invites/resume")).ok();
        join();
        team.awaitLog("pause_invites", 1);
        team.awaitLog("resume_invites", 1);
    }

    @Test
    void theJoinLimitAdmitsExactlyItsCountAndThenPauses() {
        team.set("join_limit", Json.of("count", 3, "seconds", 3600, "pause_seconds", 600));

        List<Supplier<Reply>> accepts = Stream.generate(() -> User.named("Raider"))
                .limit(8)
                .<Supplier<Reply>>map(raider -> () -> raider.accept(invite))
                .toList();

        assertThat(Api.outcomesAtOnce(accepts))
                .containsOnly("200", "403 invites_paused")
                .filteredOn("200"::equals)
                .hasSize(3);
        assertThat(Json.each(team.awaitLog("pause_invites", 1), "actor_id")).containsExactly("system");
    }

    @Test
    void onePersonWhoComesAndGoesCountsOnceTowardsTheJoinLimit() {
        team.set("join_limit", Json.of("count", 2, "seconds", 3600, "pause_seconds", 600));
        User restless = join();

        for (int i = 0; i < 3; i++) {
            restless.post(team.path("leave")).ok();
            restless.accept(invite).ok();
        }

        join();
        User.named("Third").accept(invite).is("403 invites_paused");
    }

    private User join() {
        User user = User.named("Bob");
        user.accept(invite).ok();
        return user;
    }
}
