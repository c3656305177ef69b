package dev.gatehouse.system.support;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A stack started by {@code ./run}. Most tests share one with two replicas of each service. */
public final class Stack implements AutoCloseable {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    public static final Duration PATIENCE = Duration.ofSeconds(90);
    public static final Map<String, String> QUICK_START = Map.of("GATEHOUSE_JAVA_OPTIONS", QuickJvm.OPTIONS);

    public static final String VERSION = firstMatch("pom.xml", "<version>(.+)</version>");
    public static final int FORMAT = Integer.parseInt(firstMatch(
            "common/contract/src/main/java/dev/gatehouse/contract/internal/Format.java", "CURRENT = (\\d+)"));

    public static final String OTHER_SECRET = "the-next-internal-secret-of-32-characters";
    public static final String ALLOWED_ORIGIN = "https://app.example.com";

    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(12_000, 19_000));
    private static Stack shared;
    private static String sharedFailure;

    private final Path data;
    private final Process launcher;

    private Stack(Path data, Process launcher) {
        this.data = data;
        this.launcher = launcher;
    }

    /**
     * Returns the shared stack. With {@code -Dgatehouse.data=<folder>}, uses the stack that is already running there.
     */
    public static synchronized Stack shared() {
        if (sharedFailure != null) {
            throw new IllegalStateException(sharedFailure);
        }
        if (shared == null) {
            String running = System.getProperty("gatehouse.data");
            try {
                shared = running == null ? startShared() : new Stack(CHECKOUT.resolve(running), null);
            } catch (RuntimeException e) {
                sharedFailure = e.toString();
                throw e;
            }
        }
        return shared;
    }

    /** For the benchmark: one replica of each module, to which ./run gives the same JVM options as the chart. */
    public static synchronized Stack shareWithChartSettings() {
        if (System.getProperty("gatehouse.data") == null) {
            Path data = Shell.freshFolder("benchmark stack");
            shared = start(
                    CHECKOUT,
                    data,
                    Map.of("GATEHOUSE_RATE_LIMIT_PER_SECOND", "0"),
                    "./run",
                    "--data",
                    data.toString(),
                    "--port",
                    "" + freePort());
        }
        return shared();
    }

    private static Stack startShared() {
        Path data = Shell.freshFolder("shared stack");
        Map<String, String> settings = new HashMap<>(QUICK_START);
        // A locale in which "I" is not the capital of "i", a zone far from UTC, and time for a stream's final event.
        settings.merge(
                "GATEHOUSE_JAVA_OPTIONS",
                " -Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Kathmandu -Dgatehouse-extra-grace-ms=4000",
                String::concat);
        settings.put("GATEHOUSE_RATE_LIMIT_PER_SECOND", "0");
        settings.put("GATEHOUSE_ALLOWED_ORIGINS", ALLOWED_ORIGIN);
        settings.put("GATEHOUSE_CONSOLE_CHAT_URL", ALLOWED_ORIGIN + "/{workspace_id}");
        settings.put("GATEHOUSE_INTERNAL_OTHER_SECRET", OTHER_SECRET);
        return start(
                CHECKOUT,
                data,
                settings,
                "./run",
                "--data",
                data.toString(),
                "--port",
                "" + freePort(),
                "--replicas",
                "2");
    }

    /** Runs the launcher in the folder, and waits for its {@code stack.json}. */
    public static Stack start(Path folder, Path data, Map<String, String> environment, String... command) {
        Path output = data.resolveSibling(data.getFileName() + ".out");
        Stack stack = new Stack(data, Shell.start(folder, environment, output, List.of(command)));
        Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
        await().atMost(Duration.ofMinutes(8))
                .until(() -> !stack.launcher.isAlive() || Shell.read(output).contains("] Ready"));
        if (!stack.launcher.isAlive()) {
            throw new IllegalStateException("./run failed:\n" + Shell.read(output));
        }
        return stack;
    }

    /** Returns a free port outside the ranges that ./run and the operating system pick from. */
    public static int freePort() {
        while (true) {
            try (ServerSocket socket =
                    new ServerSocket(NEXT_PORT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException e) {
                // Taken: try the next.
            }
        }
    }

    /** The bearer token with which a module of today's format calls {@code /internal}. */
    public static String credential(String secret) {
        return "format-" + FORMAT + "." + secret;
    }

    private static String firstMatch(String file, String regex) {
        return Pattern.compile(regex)
                .matcher(Shell.read(CHECKOUT.resolve(file)))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    public Path data() {
        return data;
    }

    public Process launcher() {
        return launcher;
    }

    public String output() {
        return Shell.read(data.resolveSibling(data.getFileName() + ".out"));
    }

    public JsonNode file() {
        return Json.parse(Shell.read(data.resolve("stack.json")));
    }

    public String gateway(int replica) {
        JsonNode gateways = file().get("gateways");
        return gateways.get(Math.floorMod(replica, gateways.size())).asText();
    }

    public List<JsonNode> processes(String name) {
        return file().get("processes")
                .valueStream()
                .filter(process -> process.get("name").asText().equals(name))
                .toList();
    }

    public Properties kafkaClient() {
        Properties settings = new Properties();
        settings.put("bootstrap.servers", file().get("kafka").asText());
        return settings;
    }

    public String directUrl(String service) {
        return "http://127.0.0.1:" + processes(service).get(0).get("port");
    }

    public String secret(String name) {
        return Shell.read(data.resolve("secrets").resolve(name));
    }

    /** Connects as the superuser, to stage faults or to see what no route shows. */
    public Connection database(String name) throws SQLException {
        return DriverManager.getConnection(jdbcUrl(name), "postgres", secret("db-postgres"));
    }

    public String jdbcUrl(String database) {
        return "jdbc:postgresql://127.0.0.1:" + processes("postgres").get(0).get("port") + "/" + database;
    }

    public void execute(String database, String... statements) throws SQLException {
        try (Connection connection = database(database)) {
            for (String statement : statements) {
                connection.createStatement().execute(statement);
            }
        }
    }

    public long count(String database, String fromWhere, String parameter) throws SQLException {
        try (Connection connection = database(database);
                PreparedStatement statement = connection.prepareStatement("SELECT count(*) FROM " + fromWhere)) {
            statement.setString(1, parameter);
            ResultSet result = statement.executeQuery();
            result.next();
            return result.getLong(1);
        }
    }

    /** Sends the signal to every replica of one of this stack's own processes. */
    public void signal(String signal, String name) {
        processes(name)
                .forEach(process -> Shell.signal(signal, process.get("pid").asLong()));
    }

    public void whileFrozen(String name, Runnable action) {
        signal("STOP", name);
        try {
            action.run();
        } finally {
            signal("CONT", name);
        }
    }

    public String logs() throws IOException {
        try (Stream<Path> files = Files.list(data.resolve("logs"))) {
            return files.map(Shell::read).collect(Collectors.joining());
        }
    }

    @Override
    public void close() {
        launcher.destroy();
        launcher.onExit().join();
    }
}
