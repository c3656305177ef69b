package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Statements;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BulkBanIT {
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void aThousandAreBannedInAFewStatementsEachWithItsOwnEntryAndEvent() throws SQLException {
        List<String> ids = team.addMany(1000);
        team.awaitLog("add_member", 1000);

        long statements = Statements.during(Statements.NOT_OF_A_JOB, () -> {
            JsonNode result = alice.post(team.path("bans/bulk-create"), Json.of("user_ids", ids, "reason", "raid"))
                    .ok();
            assertThat(Json.each(result.get("bans"), "user_id")).isEqualTo(ids);
            assertThat(result.get("failed")).isEmpty();
        });

        assertThat(statements).isBetween(1L, 100L);
        assertThat(team.general().members()).containsExactly(alice.id());
        assertThat(Json.each(team.log("action", "ban_user"), "target_id")).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(Json.each(Events.awaitData("moderation", team.id(), "ban.created", 1000), "user_id"))
                .isEqualTo(ids);
        Events.awaitData("workspaces", team.id(), "member.removed", 1000);
    }

    @Test
    void eachUserIsBannedOrRefusedOnTheirOwn() {
        User admin = team.join("admin");
        User raider = team.join("member");
        User banned = team.join("member");
        team.ban(banned);
        List<String> ids = List.of(admin.id(), raider.id(), banned.id(), "stranger", alice.id(), raider.id());

        JsonNode result = admin.post(team.path("bans/bulk-create"), Json.of("user_ids", ids, "duration_hours", 1))
                .ok();

        assertThat(Json.each(result.get("bans"), "user_id")).containsExactly(raider.id());
        assertThat(result.get("failed"))
                .containsExactly(
                        admin.asTarget("reason", "self_target"),
                        banned.asTarget("reason", "already_banned"),
                        Json.of("user_id", "stranger", "reason", "target_not_member"),
                        alice.asTarget("reason", "target_outranks"));
        raider.get(team.path()).is("403 banned");
        assertThat(team.bans()).hasSize(2);
        admin.post(team.path("bans/bulk-create"), Json.of("user_ids", List.of()))
                .isInvalid("user_ids");
        admin.post(team.path("bans/bulk-create"), Json.of("user_ids", Collections.nCopies(1001, "x")))
                .isInvalid("1000");
    }

    @Test
    void banningEveryOwnerLeavesOne() {
        User second = team.join("owner");

        JsonNode result = Team.ROOT
                .post(team.path("bans/bulk-create"), Json.of("user_ids", List.of(alice.id(), second.id())))
                .ok();

        assertThat(result.get("failed")).containsExactly(second.asTarget("reason", "last_owner"));
        assertThat(List.of(team.roleOf(alice), team.roleOf(second))).containsExactly("banned", "owner");
    }

    @Test
    void overlappingBatchesBanEachUserOnce() {
        List<String> ids = team.addMany(60);
        List<String> reversed = new ArrayList<>(ids.subList(20, 60));
        Collections.reverse(reversed);

        List<Reply> replies = Api.atOnce(Stream.of(ids.subList(0, 40), reversed)
                .<Supplier<Reply>>map(
                        batch -> () -> alice.post(team.path("bans/bulk-create"), Json.of("user_ids", batch)))
                .toList());

        assertThat(replies.stream().flatMap(reply -> Json.each(reply.ok().get("bans"), "user_id").stream()))
                .containsExactlyInAnyOrderElementsOf(ids);
        List<JsonNode> walked =
                alice.walk(team.path("moderation-log/list"), "entries", Json.of("limit", 1, "action", "ban_user"));
        assertThat(Json.each(walked, "target_id")).containsExactlyInAnyOrderElementsOf(ids);
    }
}
