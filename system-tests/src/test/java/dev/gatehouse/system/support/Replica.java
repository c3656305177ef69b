package dev.gatehouse.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An extra process of a module, on the shared stack's stores. No gateway routes to it. */
public final class Replica implements AutoCloseable {
    private final int port = Stack.freePort();
    private final Process process;
    private final Path log;

    public Replica(String module, String workspaceServiceUrl) {
        this(module, Map.of("GATEHOUSE_WORKSPACE_SERVICE_URL", workspaceServiceUrl));
    }

    /** The given settings override those that connect to the shared stack. */
    public Replica(String module, Map<String, String> ownSettings) {
        Map<String, String> settings = settings(module);
        settings.putAll(ownSettings);
        settings.put("GATEHOUSE_HTTP_PORT", "" + port);
        log = Stack.shared().data().resolve("logs/" + module + "-extra-" + port + ".log");
        process = Shell.start(Stack.CHECKOUT, settings, log, command(module));
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Runs one of the service's commands to its end, on the named database. */
    public static Shell.Result run(String module, String database, String... arguments) {
        return run(module, Map.of("GATEHOUSE_DB_URL", Stack.shared().jdbcUrl(database)), arguments);
    }

    public static Shell.Result run(String module, Map<String, String> ownSettings, String... arguments) {
        Map<String, String> settings = settings(module);
        settings.putAll(ownSettings);
        return Shell.run(Stack.CHECKOUT, settings, command(module, arguments).toArray(String[]::new));
    }

    public void awaitStarted() {
        await().atMost(Stack.PATIENCE)
                .failFast(() ->
                        assertThat(process.isAlive()).as(() -> Shell.read(log)).isTrue())
                .until(() -> Shell.read(log).contains("Listening on"));
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public String log() {
        return Shell.read(log);
    }

    public Reply post(User user, String path, JsonNode body) {
        return post(user.request(), path, body);
    }

    public Reply post(RequestSpecification request, String path, JsonNode body) {
        return Api.send(request.baseUri(url()).contentType("application/json").body(body.toString()), "POST", path);
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM, and waits for the end. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private static List<String> command(String module, String... arguments) {
        return Stream.concat(
                        QuickJvm.command(
                                "-Xmx256m", "-XX:+UseSerialGC", "-jar", module + "/target/quarkus-app/quarkus-run.jar")
                                .stream(),
                        Stream.of(arguments))
                .toList();
    }

    private static Map<String, String> settings(String module) {
        Stack stack = Stack.shared();
        String database = module.replace("-service", "");
        String issuer = stack.file().get("issuer").asText();
        Map<String, String> settings = new HashMap<>();
        settings.put("GATEHOUSE_AUTH_ISSUER", issuer);
        settings.put("GATEHOUSE_AUTH_JWKS_URL", issuer + "/jwks");
        settings.put("GATEHOUSE_AUTH_AUDIENCE", "gatehouse");
        settings.put(
                "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", stack.file().get("kafka").asText());
        settings.put("GATEHOUSE_INTERNAL_SECRET", stack.secret("internal"));
        settings.put("GATEHOUSE_WORKSPACE_SERVICE_URL", stack.directUrl("workspace-service"));
        settings.put("GATEHOUSE_INVITE_SERVICE_URL", stack.directUrl("invite-service"));
        if (module.equals("gateway")) {
            settings.put("GATEHOUSE_MODERATION_SERVICE_URL", stack.directUrl("moderation-service"));

        } else {
            settings.put("GATEHOUSE_DB_URL", stack.jdbcUrl(database));
            settings.put("GATEHOUSE_DB_USER", database);
            settings.put("GATEHOUSE_DB_PASSWORD", stack.secret("db-" + database));
        }
        settings.put("GATEHOUSE_HTTP_HOST", "127.0.0.1");
        settings.put("GATEHOUSE_MANAGEMENT_PORT", "0");
        return settings;
    }
}
