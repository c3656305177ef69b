package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/**
 * Runs the shared stack's data on a primary and a synchronous standby, behind the port that the services know. Closing
 * it gives the data and the port back to the stack's own server.
 */
final class DatabasePair implements AutoCloseable {
    private final Stack stack = Stack.shared();
    /* While this file exists, ./run does not start its own server again. */
    private final Path hold = stack.data().resolve("postgres.hold");
    private final Path home = stack.data().resolve("postgres/data");
    private DatabaseServer primary;
    private DatabaseServer standby;
    private MovingAddress address;

    void takeOver() throws IOException, InterruptedException {
        Path bin = Path.of(askAtAddress("SELECT setting FROM pg_config WHERE name = 'BINDIR'"));
        JsonNode own = stack.processes("postgres").get(0);
        ProcessHandle server = ProcessHandle.of(own.get("pid").asLong()).orElseThrow();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        Files.createFile(hold);
        Shell.signal("INT", server.pid());
        await().atMost(Stack.PATIENCE).until(() -> !server.isAlive());

        // The embedded build has no pg_basebackup, but the copy of a stopped server is as good.
        Path copy = home.resolveSibling("copy");
        run("rm", "-rf", copy.toString());
        run("cp", "-Rp", home.toString(), copy.toString());
        int port = Stack.freePort();
        int otherPort = Stack.freePort();
        primary = new DatabaseServer(bin, home, port, otherPort);
        standby = new DatabaseServer(bin, copy, otherPort, port);
        primary.start();
        standby.startAsStandby();
        address = new MovingAddress(own.get("port").asInt(), port);
    }

    List<DatabaseServer> servers() {
        return List.of(standby, primary);
    }

    boolean isPrimary(DatabaseServer server) {
        return primary.equals(server);
    }

    boolean isSynchronous() {
        return primary.says(
                "EXISTS (SELECT FROM pg_stat_replication WHERE state = 'streaming' AND sync_state = 'sync')");
    }

    /** The servers change roles. The address goes on leading to the old primary until {@link #moveAddress}. */
    void switchOver() {
        assertThat(isSynchronous()).as("the standby is synchronous").isTrue();
        DatabaseServer old = primary;
        old.stop();
        assertThat(standby.says("pg_promote()")).as("the standby is promoted").isTrue();
        primary = standby;
        standby = old;
        old.startAsStandby();
        assertThat(askAtAddress("SELECT pg_is_in_recovery()::text"))
                .as("the address leads to a standby")
                .isEqualTo("true");
    }

    void moveAddress() {
        address.moveTo(primary.port);
    }

    @Override
    public synchronized void close() {
        if (!Files.exists(hold)) {
            return;
        }
        try {
            if (address != null) {
                address.close();
            }
            if (standby != null) {
                primary.stop();
                standby.stop();
                run("rm", "-rf", standby.folder.toString());
                if (!primary.folder.equals(home)) {
                    Files.move(primary.folder, home);
                }
            }
            Files.delete(hold);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String askAtAddress(String query) {
        try (Connection connection = stack.database("postgres");
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            result.next();
            return result.getString(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void run(String... command) {
        Shell.Result result = Shell.run(Stack.CHECKOUT, Map.of(), command);
        assertThat(result.status()).as(result.output()).isZero();
    }
}
