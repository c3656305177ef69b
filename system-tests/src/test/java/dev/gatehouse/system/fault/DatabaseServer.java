package dev.gatehouse.system.fault;

import static org.awaitility.Awaitility.await;

import dev.gatehouse.stack.PostgresCommands;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One server of a {@link DatabasePair}. Its settings suit both roles, so a change of role changes none. */
final class DatabaseServer {
    private static final List<String> REPLICATION = List.of(
            // No commit is acknowledged until the other server has it on disk, however long that takes.
            "synchronous_standby_names=*",
            // A standby stores each commit at once and shows it late, so whoever reads there gets stale rights.
            "recovery_min_apply_delay=2s",
            "wal_retrieve_retry_interval=100ms",
            // Enough WAL for a standby that is down, since commits wait for it. Unlike a replication slot, this bounds
            // the log.
            "wal_keep_size=256MB");

    final Path folder;
    final int port;

    private final String password = Stack.shared().secret("db-postgres");
    private final ProcessBuilder launch;
    private Process process;

    DatabaseServer(Path bin, Path folder, int port, int otherPort) throws InterruptedException {
        this.folder = folder;
        this.port = port;
        String follow = "primary_conninfo=host=127.0.0.1 user=postgres port=" + otherPort;
        Path log = Stack.shared().data().resolve("logs/postgres-" + folder.getFileName() + ".log");
        launch = PostgresCommands.server(
                        bin,
                        folder,
                        port,
                        Stream.concat(REPLICATION.stream(), Stream.of(follow)).toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        launch.environment().put("PGPASSWORD", password);
    }

    /** Starts the server and waits until it accepts connections. Retries while a killed server's processes linger. */
    void start() {
        await("PostgreSQL in " + folder)
                .atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> {
                    if (!isAlive()) {
                        process = launch.start();
                    }
                    return says("true");
                });
    }

    void startAsStandby() {
        try {
            Files.createFile(folder.resolve("standby.signal"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start();
    }

    /** A fast shutdown: it cuts every session, and hands the rest of its log to its standby. */
    void stop() {
        if (isAlive()) {
            Shell.signal("INT", process.pid());
            await("the end of PostgreSQL in " + folder).atMost(Stack.PATIENCE).until(() -> !isAlive());
        }
    }

    /** Signals every process of the server, because sessions keep running when only the parent is frozen. */
    void signal(String signal) {
        // Stop the parent first, so that it cannot start a child that the list would miss.
        Shell.signal("STOP", process.pid());
        String children = process.descendants().map(child -> " " + child.pid()).collect(Collectors.joining());
        Shell.run(Stack.CHECKOUT, Map.of(), "sh", "-c", "kill -" + signal + children);
        Shell.signal(signal, process.pid());
    }

    /** The value of an SQL condition, or false if the server does not answer. */
    boolean says(String condition) {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port + "/postgres?socketTimeout=90", "postgres", password);
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("SELECT " + condition)) {
            return result.next() && result.getBoolean(1);
        } catch (SQLException e) {
            return false;
        }
    }

    private boolean isAlive() {
        return process != null && process.isAlive();
    }
}
