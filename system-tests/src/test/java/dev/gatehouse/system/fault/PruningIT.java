package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests the pruning of old rows. They are inserted by SQL, because the retention periods are hours or days long. */
@SideBySide
class PruningIT {
    /* Ids from 2016. */
    private static final String SETTLED = "01A" + User.unique();
    private static final String PENDING = "01B" + User.unique();

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User bob = team.join("member");

    @Test
    void anOutcomeStaysUntilItsSenderHasSettledItAndALateCommandStillDoesNothing() throws SQLException {
        stack.execute(
                "moderation",
                "INSERT INTO pending_command VALUES ('WORKSPACE', '%s', 'BAN', 'x', '%s', '{}', 'infinity')"
                        .formatted(team.id(), PENDING));
        try {
            awaitRows("workspace", "command_watermark WHERE settled_below = ?", PENDING, 1);
            stack.execute(
                    "workspace",
                    "INSERT INTO command_outcome VALUES ('%s', '{}', now()), ('%s', '{}', now())"
                            .formatted(SETTLED, PENDING));
            awaitRows("workspace", "command_outcome WHERE command_id = ?", SETTLED, 0);
            assertThat(stack.count("workspace", "command_outcome WHERE command_id = ?", PENDING))
                    .isOne();
        } finally {
            stack.execute("moderation", "DELETE FROM pending_command WHERE command_id = '" + PENDING + "'");
        }
        JsonNode moderator =
                Json.of("actor", Json.of("id", team.owner().id()), "scope", Json.of("workspace_id", team.id()));
        JsonNode late = Json.of(
                "id",
                SETTLED,
                "moderator",
                moderator,
                "kind",
                "ban",
                "replacing",
                "none",
                "targets",
                List.of(bob.asTarget("sanction_id", SETTLED)));
        assertThat(Api.internal(
                                "/internal/restrictions/impose",
                                Json.of("all", List.of(late)).get("all"))
                        .ok()
                        .at("/0/outcome/status")
                        .asText())
                .isEqualTo("cancelled");
        assertThat(team.roleOf(bob)).isEqualTo("member");
    }

    @Test
    void sentEventsExpiredRestrictionsAndLongRemovedBlocksGo() throws SQLException {
        User carol = team.join("member");
        for (User blocked : List.of(bob, carol)) {
            team.owner().post(team.path("blocks/create"), blocked.asTarget()).ok();
            team.owner().post(team.path("blocks/remove"), blocked.asTarget()).ok();
        }
        team.invite();
        team.ban(bob, "duration_seconds", 1);
        awaitRows("workspace", "block_copy WHERE NOT blocked AND workspace_id = ?", team.id(), 2);
        stack.execute(
                "workspace",
                "UPDATE block_copy SET applied_at = now() - interval '38 days' WHERE blocked_id = '" + bob.id() + "'");

        awaitRows("workspace", "block_copy WHERE blocked_id = ?", bob.id(), 0);
        assertThat(stack.count("workspace", "block_copy WHERE blocked_id = ?", carol.id()))
                .isOne();
        awaitRows("workspace", "restriction WHERE workspace_id = ?", team.id(), 0);
        awaitRows("workspace", "member WHERE user_id = ?", bob.id(), 0);
        for (String database : List.of("workspace", "moderation", "invite")) {
            awaitRows(database, "outbox WHERE record_key = ?", team.id(), 0);
        }
    }

    private void awaitRows(String database, String fromWhere, String parameter, int rows) {
        await(fromWhere).atMost(Stack.PATIENCE).until(() -> stack.count(database, fromWhere, parameter) == rows);
    }
}
