package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Statements;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pins the number of SQL statements of each hot route, over all three databases, so that none is added by accident. */
class StatementCountIT {
    private static final int REQUESTS = 10;

    private final Team team = Team.create();
    private final User alice = team.owner();

    /** Calls each replica once with each token, so that recording the profiles is not counted. */
    @BeforeEach
    void introduceTheCallers() {
        for (int replica = 0; replica < 2; replica++) {
            alice.post(team.path("bans/list")).ok();
            Team.BACKEND.get("/workspaces").ok();
            alice.get(team.path()).ok();
        }
    }

    @Test
    void reads() throws SQLException {
        List<String> members = team.addMany(120);
        ObjectNode check = Json.of(
                "action",
                Json.of("name", "post"),
                "resource",
                Json.of("type", "workspace", "id", team.id()),
                "subject",
                Json.of("type", "user", "id", alice.id()));
        JsonNode batch = check.deepCopy()
                .setAll(Json.of(
                        "evaluations",
                        members.stream()
                                .map(id -> Json.of("subject", Json.of("type", "user", "id", id)))
                                .toList()));

        assertEach(1, turn -> Team.BACKEND.post("/access/v1/evaluation", check));
        assertEach(1, turn -> Team.BACKEND.post("/access/v1/evaluations", batch));
        assertEach(1, turn -> alice.get(team.path()));
        assertEach(2, turn -> alice.post(team.path("members/list"), Json.of("limit", 50)));
        assertEach(3, turn -> alice.post(team.path("members/list"), Json.of("limit", 50, "query", members.get(77))));
        team.awaitLog("add_member", members.size());
        assertEach(3, turn -> alice.post(team.path("moderation-log/list"), Json.of("action", "add_member")));
    }

    @Test
    void aBanAndABulkBan() throws SQLException {
        List<String> members = team.addMany(11 * REQUESTS);
        team.awaitLog("add_member", members.size());

        assertEach(18, turn -> alice.post(team.path("bans/create"), Json.of("user_id", members.get(turn))));
        assertEach(
                18,
                turn -> alice.post(
                        team.path("bans/bulk-create"),
                        Json.of("user_ids", members.subList(10 * turn + 10, 10 * turn + 20))));
    }

    @Test
    void anAcceptByANewUser() throws SQLException {
        JsonNode invite = team.invite();
        team.awaitLog("create_invite", 1);

        // One statement reads the user's standing before the workspace's lock, so that refused users do not queue for
        // it.
        assertEach(21, turn -> User.named("Bob").accept(invite));
    }

    /** Asserts the number of statements for each request, leaving out those of background jobs. */
    private static void assertEach(int statements, IntFunction<Reply> request) throws SQLException {
        long all = Statements.during(
                Statements.NOT_OF_A_JOB,
                () -> IntStream.range(0, REQUESTS)
                        .forEach(turn -> request.apply(turn).ok()));
        assertThat(all / REQUESTS).isEqualTo(statements);
    }
}
