package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.EngineSocket;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Late;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Tests the stack during outages. */
@Late
class OutageIT {
    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @AfterEach
    void awaitRecovery() {
        JsonNode invite = await().atMost(Stack.PATIENCE).ignoreExceptions().until(team::invite, Objects::nonNull);
        await().atMost(Stack.PATIENCE)
                .until(() -> Api.outcomesAtOnce(Collections.nCopies(4, () -> alice.accept(invite))).stream()
                        .allMatch("200"::equals));
        await().atMost(Stack.PATIENCE)
                .until(() ->
                        Api.outcomesAtOnce(Collections.nCopies(4, () -> alice.post(team.path("bans/list")))).stream()
                                .allMatch("200"::equals));
    }

    @Test
    void withTheDecidingDatabaseOutOfReachEveryRouteIs503() throws SQLException {
        Scene scene = Scene.create();
        List<Reply> replies;
        try (Connection blocker = lock("workspace", "LOCK TABLE workspace, member, icon, profile, restriction")) {
            replies = Api.atOnce(Contract.operations().stream()
                    .filter(operation -> operation.definition().get("responses").has("503"))
                    .<Supplier<Reply>>map(
                            operation -> () -> scene.call(scene.team().owner(), operation))
                    .toList());
            blocker.rollback();
        }

        assertThat(replies).allSatisfy(reply -> reply.isLike("503 unavailable"));
    }

    @Test
    void withTheDecidingServiceFrozenNothingIsAllowed() {
        JsonNode invite = team.invite();

        stack.whileFrozen(
                "workspace-service",
                () -> assertThat(Api.outcomesAtOnce(List.of(
                                () -> bob.get(team.path()),
                                () -> bob.get(team.path("blocks/list")),
                                () -> bob.accept(invite),
                                () -> alice.upload(team.path("icon"), new byte[1]))))
                        .containsOnly("503 unavailable"));
    }

    @Test
    void liveStreamsCloseOnDoubt() {
        try (LiveStream stream = new LiveStream(bob, team, 0)) {
            stack.whileFrozen("workspace-service", () -> stream.awaitClosed("unavailable"));
        }
    }

    /** A Socket.IO client takes CONNECT_ERROR as final, and reconnects when its transport is closed. */
    @Test
    void aSocketThatConnectsDuringAnOutageIsClosedAndNotRefused() throws SQLException {
        try (EngineSocket socket = new EngineSocket(stack.gateway(0));
                Connection blocker = lock("workspace", "LOCK TABLE restriction")) {
            assertThat(socket.connect(bob).awaitAnswers(1)).isEmpty();
            blocker.rollback();
        }

        try (EngineSocket again = new EngineSocket(stack.gateway(0))) {
            assertThat(again.connect(bob).firstAnswer()).startsWith(EngineSocket.CONNECTED);
        }
    }

    @Test
    void aBanThatWasNeverAppliedIsDropped() throws SQLException {
        try (Connection blocker =
                lock("workspace", "SELECT FROM workspace WHERE id = '" + team.id() + "' FOR UPDATE")) {
            alice.post(team.path("bans/create"), bob.asTarget()).is("503 unavailable");
            await().atMost(Stack.PATIENCE)
                    .until(() -> stack.count("moderation", "pending_command WHERE scope_id = ?", team.id()) == 0);
            blocker.rollback();
        }

        bob.get(team.path()).ok();
        assertThat(team.bans()).isEmpty();
        team.ban(bob);
    }

    @Test
    void aBanThatWasAppliedButNotRecordedIsFinishedByTheSweeper() throws SQLException {
        try (Connection blocker = lock("moderation", "LOCK TABLE audit_entry")) {
            alice.post(team.path("bans/create"), bob.asTarget("reason", "spam")).is("503 unavailable");
            bob.get(team.path()).is("403 banned");
            blocker.rollback();
        }

        team.awaitLog("ban_user", 1);
        assertThat(Json.each(team.bans(), "reason")).containsExactly("spam");
        Events.awaitData("moderation", team.id(), "ban.created", 1);
    }

    @Test
    void anAcceptThatWasAppliedButNotCountedStillHoldsItsUse() throws SQLException {
        JsonNode invite = team.invite("max_uses", 1);
        User carol = User.named("Carol");
        try (Connection blocker = lock("invite", "LOCK TABLE event_sequence")) {
            carol.accept(invite).is("503 unavailable");
            User.named("Dave").accept(invite).is("503 unavailable");
            blocker.rollback();
        }

        await().atMost(Stack.PATIENCE).until(() -> team.useCount(invite) == 1);
        assertThat(Json.each(team.members(), "user_id")).containsExactly(alice.id(), bob.id(), carol.id());
    }

    @Test
    void withKafkaDownEverythingWorksAndEventsFollowInOrder() {
        long killed = stack.processes("kafka").get(0).get("pid").asLong();
        stack.signal("STOP", "kafka");
        try (LiveStream stream = new LiveStream(bob, team, 1)) {
            team.setRole(bob, "admin");
            team.ban(bob);
            stream.awaitClosed("banned");
            bob.get(team.path()).is("403 banned");
            assertThat(team.log("action", "ban_user")).hasSize(1);
            team.unban(bob);
            bob.accept(team.invite()).ok();
        } finally {
            stack.signal("KILL", "kafka");
        }

        await().atMost(Stack.PATIENCE)
                .until(() -> stack.processes("kafka").get(0).get("pid").asLong() != killed);
        team.awaitLog("change_role", 1);
        Events.awaitData("moderation", team.id(), "ban.lifted", 1);
        Events.awaitData("workspaces", team.id(), "member.joined", 3);
        assertThat(Events.types("workspaces", team.id()))
                .containsSubsequence("member.role_changed", "member.removed", "member.joined");
        assertThat(Events.types("moderation", team.id())).containsExactly("ban.created", "ban.lifted");
    }

    @Test
    void aBanSurvivesKillingPostgresAndTheServiceThatEnforcesIt() {
        team.ban(bob);
        List<JsonNode> before = stack.processes("workspace-service");

        stack.signal("KILL", "postgres");
        stack.signal("KILL", "workspace-service");

        for (JsonNode replica : before) {
            String url = "http://127.0.0.1:" + replica.get("port");
            await().atMost(Stack.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> Api.send(bob.request().baseUri(url), "GET", team.path())
                            .outcome()
                            .equals("403 banned"));
        }
        assertThat(Json.each(stack.processes("workspace-service"), "pid"))
                .doesNotContainAnyElementsOf(Json.each(before, "pid"));
        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(team.bans()).hasSize(1));
    }

    private Connection lock(String database, String statement) throws SQLException {
        Connection connection = stack.database(database);
        connection.setAutoCommit(false);
        connection.createStatement().execute(statement);
        return connection;
    }
}
