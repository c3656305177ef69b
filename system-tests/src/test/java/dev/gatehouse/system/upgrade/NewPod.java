package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.QuickJvm;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** A process of today's build, on the stores of the previous release's stack. */
final class NewPod {
    private final int port = Stack.freePort();
    private final int managementPort = Stack.freePort();
    private final Process process;
    private final Path log;

    NewPod(App app, Stack stack, Map<String, String> moreSettings) {
        JsonNode file = stack.file();
        Map<String, String> settings = new HashMap<>(moreSettings);
        settings.put("GATEHOUSE_AUTH_ISSUER", file.get("issuer").asText());
        settings.put("GATEHOUSE_AUTH_JWKS_URL", file.get("issuer").asText() + "/jwks");
        settings.put("GATEHOUSE_AUTH_AUDIENCE", "gatehouse");
        settings.put("GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", file.get("kafka").asText());
        settings.put("GATEHOUSE_INTERNAL_SECRET", stack.secret("internal"));
        settings.put("GATEHOUSE_ROOM_CLIENT_KEY", file.get("room_client_key").asText());
        settings.put("GATEHOUSE_HTTP_HOST", "127.0.0.1");
        settings.put("GATEHOUSE_HTTP_PORT", "" + port);
        settings.put("GATEHOUSE_MANAGEMENT_PORT", "" + managementPort);
        if (app != App.GATEWAY) {
            settings.put("GATEHOUSE_DB_URL", stack.jdbcUrl(app.database()));
            settings.put("GATEHOUSE_DB_USER", app.database());
            settings.put("GATEHOUSE_DB_PASSWORD", stack.secret("db-" + app.database()));
        }
        log = stack.data().resolve("logs/" + app.module() + "-beside-" + port + ".log");
        process = Shell.start(
                Stack.CHECKOUT,
                settings,
                log,
                QuickJvm.command(
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-Djava.awt.headless=true",
                        "-jar",
                        app.module() + "/target/quarkus-app/quarkus-run.jar"));
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    /** Fails with the pod's log if it has died. */
    boolean isReady() {
        assertThat(process.isAlive()).as(() -> Shell.read(log)).isTrue();
        String probe = "http://127.0.0.1:" + managementPort + "/q/health/ready";
        return Client.send(probe, "", null).join().status() == 200;
    }

    static void stop(Collection<NewPod> pods) {
        pods.forEach(pod -> pod.process.destroy());
        pods.forEach(pod -> pod.process.onExit().join());
    }
}
