package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks that one user or workspace cannot use up a service's connections or threads. A lock stands in for slow work. */
class ServiceSharesIT {
    private static final int THREADS = 200;
    private static final int PLACES_OF_A_WORKSPACE = 96;

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final Team other = Team.create();

    @Test
    void oneUsersSlowReadsQueueAndLeaveThePoolToAnotherWorkspacesBan() throws SQLException {
        User bob = team.join("member");
        User raider = other.join("member");
        // A first request stores the profile, which the requests below should not wait for.
        Stream.of(team, other)
                .forEach(each ->
                        send(each.owner(), each.path("bans/list"), Json.of()).join());
        List<CompletableFuture<Client.Answer>> reads;
        try (Connection blocker = hold("moderation", "LOCK note")) {
            reads = Stream.generate(() -> send(team.owner(), team.path("notes/list"), bob.asTarget()))
                    .limit(40)
                    .toList();
            await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> readsWaitingForTheLock() >= 3);

            Client.Answer ban = send(other.owner(), other.path("bans/create"), raider.asTarget())
                    .join();

            assertThat(ban.status()).as(ban.body()).isEqualTo(200);
            assertThat(readsWaitingForTheLock()).isEqualTo(3);
            assertThat(reads).noneMatch(CompletableFuture::isDone);
            blocker.rollback();
        }
        assertThat(reads).map(read -> read.join().status()).containsOnly(200);
    }

    /** A platform admin has no smaller share of their own. */
    @Test
    void bansInSeveralChannelsOfALockedWorkspaceLeaveThreadsToAnother() throws SQLException {
        List<String> routes = Stream.generate(() -> team.channel(team.owner()).path("bans/create"))
                .limit(4)
                .toList();
        User raider = other.join("member");
        User admin = User.platformAdmin();
        send(admin, team.path("bans/list"), Json.of()).join();
        List<CompletableFuture<Client.Answer>> bans;
        try (Connection blocker =
                hold("workspace", "SELECT FROM workspace WHERE id = '" + team.id() + "' FOR UPDATE")) {
            bans = IntStream.range(0, THREADS)
                    .mapToObj(n -> send(admin, routes.get(n % routes.size()), Json.of("user_id", "raider-" + n)))
                    .toList();

            await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() ->
                            bans.stream().filter(CompletableFuture::isDone).count() >= THREADS - PLACES_OF_A_WORKSPACE);

            assertThat(bans.stream().filter(CompletableFuture::isDone))
                    .filteredOn(ban -> ban.join().body().contains("This workspace has too many requests at once"))
                    .isNotEmpty();
            Client.Answer ban = send(other.owner(), other.path("bans/create"), raider.asTarget())
                    .join();
            assertThat(ban.status()).as(ban.body()).isEqualTo(200);
            blocker.rollback();
        }
        bans.forEach(CompletableFuture::join);
    }

    @Test
    void reportsBeyondTheShareOfAStuckWorkspaceAreRefusedWhileItIsStuck() throws SQLException {
        User bob = team.join("member");
        JsonNode report = team.join("member").asTarget("category", "spam");
        String route = team.path("reports/create");
        assertThat(send(bob, route, report).join().status()).isEqualTo(200);
        List<CompletableFuture<Client.Answer>> reports;
        try (Connection blocker = hold(
                "moderation", "SELECT pg_advisory_xact_lock(hashtext('reports'), hashtext('" + team.id() + "'))")) {
            reports = Stream.generate(() -> send(bob, route, report))
                    .limit(PLACES_OF_A_WORKSPACE + 20)
                    .toList();

            await().atMost(Stack.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> reports.stream()
                            .filter(CompletableFuture::isDone)
                            .anyMatch(answer ->
                                    answer.join().body().contains("This workspace has too many requests at once")));
            blocker.rollback();
        }
        reports.forEach(CompletableFuture::join);
        assertThat(send(bob, route, report).join().status()).isEqualTo(200);
    }

    private long readsWaitingForTheLock() throws SQLException {
        return stack.count(
                "moderation",
                "pg_locks WHERE NOT granted AND mode = 'AccessShareLock' AND relation = to_regclass(?)",
                "note");
    }

    private Connection hold(String database, String statement) throws SQLException {
        Connection connection = stack.database(database);
        connection.setAutoCommit(false);
        connection.createStatement().execute(statement);
        return connection;
    }

    /** All requests go to one replica, because each replica has shares of its own. */
    private CompletableFuture<Client.Answer> send(User caller, String path, JsonNode body) {
        return Client.send(stack.gateway(0) + path, caller.token(), body);
    }
}
