package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Late;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An erasure and an import go on through the loss of Kafka and of their service. */
@Late
class InterruptedJobsIT {
    private static final int ROWS = 5000;

    private final Stack stack = Stack.shared();

    @Test
    void anErasureFinishesWithoutKafkaAndLateEventsBringNothingBack() {
        MarkedUser marked = new MarkedUser();
        User third = marked.team.join("member");

        stack.whileFrozen("kafka", () -> {
            marked.user
                    .post(marked.team.path("blocks/create"), third.asTarget())
                    .ok();
            marked.describe();
            assertThat(marked.traces()).contains("outbox");
            marked.erase();
            MarkedUser.awaitErased(marked.user);
            assertThat(marked.traces()).isEmpty();
        });

        third.post(marked.team.path("blocks/create"), marked.other.asTarget()).ok();
        Team.awaitBlocks(marked.team.id(), 2);
        marked.team.awaitLog("revoke_invite", 1);
        marked.team.awaitLog("update_member", 1);
        Events.awaitData("moderation", marked.user.id(), "user.erased", 1);
        assertThat(marked.traces()).isEmpty();
    }

    @Test
    void afterAKillEachRowIsBannedOnceAndTheErasureIsFinished() throws SQLException {
        MarkedUser marked = new MarkedUser().describe();
        Team team = Team.create();
        String prefix = User.unique();
        List<JsonNode> replicas = stack.processes("moderation-service");

        try (Connection holder = stack.database("moderation")) {
            // The erasure cannot get past this lock, so the kill finds it half-way.
            holder.setAutoCommit(false);
            holder.createStatement()
                    .execute("SELECT FROM warning WHERE user_id = '" + marked.user.id() + "' FOR UPDATE");
            marked.erase();
            await().atMost(Stack.PATIENCE)
                    .until(() -> stack.count(
                                    "moderation",
                                    "pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE ?",
                                    "UPDATE warning%")
                            > 0);
            String file = IntStream.range(0, ROWS)
                    .mapToObj(i -> prefix + "-" + i + ",Row " + i)
                    .collect(Collectors.joining("\n", "ID,Reason\n", ""));
            String id = team.owner()
                    .postFile(team.path("bans/import"), file)
                    .ok()
                    .at("/import/id")
                    .asText();
            await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() ->
                            stack.count("moderation", "ban_import WHERE command_id IS NOT NULL AND id = ?", id) > 0);
            stack.signal("KILL", "moderation-service");
            assertThat(stack.count("moderation", "sanction WHERE workspace_id = ?", team.id()))
                    .isLessThan(ROWS);
        }

        for (JsonNode replica : replicas) {
            String url = "http://127.0.0.1:" + replica.get("port") + team.path("bans/list");
            await().atMost(Stack.PATIENCE)
                    .until(() ->
                            Client.send(url, team.owner().token(), "{}").join().status() == 200);
        }
        JsonNode done = await().atMost(Stack.PATIENCE).ignoreExceptions().until(team::awaitImport, JsonNode::isObject);
        assertThat(((ObjectNode) done).retain("status", "banned", "skipped"))
                .isEqualTo(Json.of("status", "done", "banned", ROWS, "skipped", Json.of()));
        assertThat(stack.count("moderation", "sanction WHERE workspace_id = ?", team.id()))
                .isEqualTo(ROWS);
        assertThat(stack.count("moderation", "audit_entry WHERE action = 'BAN_USER' AND workspace_id = ?", team.id()))
                .isEqualTo(ROWS);
        assertThat(stack.count("workspace", "restriction WHERE workspace_id = ?", team.id()))
                .isEqualTo(ROWS);
        MarkedUser.awaitErased(marked.user);
        assertThat(marked.traces()).isEmpty();
    }
}
