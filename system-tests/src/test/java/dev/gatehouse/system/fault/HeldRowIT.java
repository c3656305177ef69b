package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.PGConnection;

/** Locks a row from SQL, as a long transaction would. Only requests that must change that row may wait. */
class HeldRowIT {
    private static final Pattern PROFILE_LOCK_TIMEOUT =
            Pattern.compile("lock timeout\n.*CONTEXT: .* relation \"profile\"");

    private final Stack stack = Stack.shared();
    private final Scene scene = Scene.create();
    private final Team team = scene.team();

    /** A long {@code members/add} holds the profiles that it has locked, and those that it has made. */
    @ParameterizedTest
    @CsvSource({
        "workspace-service, members/list, true",
        "workspace-service, members/list, false",
        "moderation-service, bans/list, true",
        "invite-service, invites/list, false"
    })
    void aFirstRequestWhoseProfileIsHeldWaitsAlone(String service, String route, boolean known) throws SQLException {
        String id = known ? User.named("Bob").known().id() : User.unique();
        User bob = User.named("Robert", "sub", id, "groups", List.of("platform-admin"));
        User carol = User.platformAdmin();
        String url = stack.directUrl(service) + team.path(route);
        String statement = known
                ? "SELECT FROM profile WHERE user_id = '%s' FOR UPDATE"
                : "INSERT INTO profile (user_id, display_name) VALUES ('%s', 'Bob')";

        try (Connection blocker = hold(statement.formatted(id))) {
            long attempts = timedOutProfileLocks();
            CompletableFuture<Client.Answer> held = Client.send(url, bob.token(), Json.of());
            await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .failFast(() -> assertThat(held).as("Bob's request").isNotDone())
                    .until(() -> timedOutProfileLocks() > attempts);

            assertThat(Client.send(url, carol.token(), Json.of()).join().status())
                    .isEqualTo(200);

            assertThat(held).as("Bob's request, once Carol has her answer").isNotDone();
            blocker.commit();
            assertThat(held.join().status()).as(held.join().body()).isEqualTo(200);
        }
    }

    @Test
    void aBannedUserIsRefusedOnEveryRouteWithoutWaitingForTheWorkspace() throws SQLException {
        User bob = team.join("admin");
        team.ban(bob);
        Map<Operation, String> refusals = new LinkedHashMap<>();
        for (Operation operation : Contract.operations()) {
            Reply reply = scene.call(bob, operation);
            if (reply.status() == 403 || reply.status() == 404) {
                refusals.put(operation, reply.outcome());
            }
        }
        List<Operation> refused = List.copyOf(refusals.keySet());
        assertThat(refusals.values()).filteredOn("403 banned"::equals).hasSizeGreaterThan(30);

        Map<Operation, String> whileHeld = new LinkedHashMap<>();
        try (Connection blocker = holdWorkspace()) {
            List<String> outcomes = Api.outcomesAtOnce(refused.stream()
                    .<Supplier<Reply>>map(operation -> () -> scene.call(bob, operation))
                    .toList());
            refused.forEach(operation -> whileHeld.put(operation, outcomes.get(refused.indexOf(operation))));
            blocker.rollback();
        }

        assertThat(refused)
                .filteredOn(operation -> !whileHeld.get(operation).equals(refusals.get(operation)))
                .extracting(operation -> operation + " " + whileHeld.get(operation))
                .isEmpty();
    }

    @Test
    void rightsThatAreLostDuringTheWaitDoNotCount() throws SQLException {
        User admin = team.join("admin");

        try (Connection blocker = holdWorkspace()) {
            CompletableFuture<Client.Answer> rename =
                    Client.send(stack.gateway(0) + team.path("update"), admin.token(), Json.of("name", User.unique()));
            awaitSomeoneBehind(blocker);
            blocker.createStatement().execute(setRole("MEMBER", admin));
            blocker.commit();

            assertThat(rename.join().body()).contains("insufficient_role");
        } finally {
            // The demotion published no event, so restore the role that the events show.
            stack.execute("workspace", setRole("ADMIN", admin));
        }
    }

    /** A read mark updates its member's row without the workspace's lock. */
    @Test
    void aMemberWhoseRowChangesDuringAChannelsDeletionIsDroppedToo() throws SQLException {
        Channel channel = team.channel(team.owner());
        User bob = channel.add(team.join("member"));

        try (Connection blocker = hold(
                "UPDATE channel_member SET read_position = read_position + 1 WHERE channel_id = '%s' AND user_id = '%s'"
                        .formatted(channel.id(), bob.id()))) {
            CompletableFuture<Client.Answer> deletion = Client.send(
                    stack.gateway(0) + channel.path("delete"), team.owner().token(), Json.of());
            awaitSomeoneBehind(blocker);
            blocker.commit();

            assertThat(deletion.join().status()).as(deletion.join().body()).isEqualTo(200);
        }
        assertThat(stack.count("workspace", "channel_member WHERE channel_id = ?", channel.id()))
                .isZero();
    }

    private static String setRole(String role, User member) {
        return "UPDATE member SET role = '%s' WHERE user_id = '%s'".formatted(role, member.id());
    }

    private Connection holdWorkspace() throws SQLException {
        return hold("SELECT FROM workspace WHERE id = '" + team.id() + "' FOR UPDATE");
    }

    private Connection hold(String statement) throws SQLException {
        Connection connection = stack.database("workspace");
        connection.setAutoCommit(false);
        connection.createStatement().execute(statement);
        return connection;
    }

    /** An attempt to store a profile waits for its lock so briefly that a poll could miss it, but it stays in the log. */
    private long timedOutProfileLocks() {
        return PROFILE_LOCK_TIMEOUT
                .matcher(Shell.read(stack.data().resolve("logs/postgres.log")))
                .results()
                .count();
    }

    private void awaitSomeoneBehind(Connection blocker) throws SQLException {
        String pid = Integer.toString(blocker.unwrap(PGConnection.class).getBackendPID());
        await().atMost(Stack.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(() ->
                        stack.count("workspace", "pg_stat_activity WHERE ?::int = ANY (pg_blocking_pids(pid))", pid)
                                > 0);
    }
}
