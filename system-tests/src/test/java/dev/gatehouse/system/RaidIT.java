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
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    void theLongerBanCounts() {
        User brief = join();
        User lasting = join();
        JsonNode hour = team.ban(brief, "duration_hours", 1, "hide_messages", true);
        team.ban(lasting);
        ObjectNode undo = Json.of("invite_id", invite.get("id"), "duration_hours", 24, "reason", "raid");

        assertThat(reached(undo)).containsExactly(brief.id());

        assertThat(reached(undo)).as("a repeat").isEmpty();
        JsonNode day = team.bans().get(1);
        assertThat(day.get("id")).isEqualTo(hour.get("id"));
        assertThat(Instant.parse(day.get("expires_at").asText()))
                .isAfter(Instant.now().plus(Duration.ofHours(23)));
        assertThat(day.get("hide_messages").asBoolean()).isTrue();
        assertThat(reached(undo.put("hide_messages", true))).containsExactly(lasting.id());
        assertThat(team.bans().get(0).has("expires_at")).isFalse();
        assertThat(reached(Json.of("invite_id", invite.get("id")))).containsExactly(brief.id());
        assertThat(Json.each(team.bans(), "expires_at")).containsExactly("", "");
    }

    @Test
    void manyShorterBansAreLengthenedOverSeveralCalls() {
        List<String> raiders = Stream.generate(() -> join().id()).limit(21).toList();
        alice.post(team.path("bans/bulk-create"), Json.of("user_ids", raiders, "duration_hours", 1))
                .ok();
        ObjectNode undo = Json.of("invite_id", invite.get("id"));

        JsonNode first = alice.post(team.path("invites/undo"), undo).ok();

        assertThat(first.get("user_ids")).hasSize(20);
        assertThat(first.get("has_more").asBoolean()).isTrue();
        assertThat(reached(undo)).hasSize(1);
        assertThat(Json.each(team.bans(), "expires_at")).hasSize(21).containsOnly("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ban", "remove"})
    void someoneWhoCameBackByAnotherLinkIsReached(String action) {
        JsonNode other = team.invite();
        User returner = join();
        for (int i = 0; i < 2; i++) {
            returner.post(team.path("leave")).ok();
            returner.accept(other).ok();
        }
        User.named("Innocent").accept(other).ok();
        ObjectNode undo = Json.of("invite_id", invite.get("id"), "action", action);
        JsonNode dry = alice.post(team.path("invites/undo"), undo.deepCopy().put("dry_run", true))
                .ok();

        assertThat(reached(undo)).containsExactly(returner.id());

        assertThat(team.roleOf(returner)).isEqualTo(action.equals("ban") ? "banned" : "outsider");
        assertThat(dry.get("rejoined_user_ids")).map(JsonNode::asText).containsExactly(returner.id());
        assertThat(reached(undo)).isEmpty();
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

    private List<String> reached(JsonNode undo) {
        return alice.post(team.path("invites/undo"), undo)
                .ok()
                .get("user_ids")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private User join() {
        User user = User.named("Bob");
        user.accept(invite).ok();
        return user;
    }
}
