package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.QuickJvm;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs {@code mvn quarkus:dev} beside {@code ./run --stores-only}, in a copy of the sources. {@code .ci/run} turns it on. */
@EnabledIfSystemProperty(named = "gatehouse.dev-mode", matches = "true")
class DevModeIT {
    private static final String MODULE = "workspace-service";
    private static final String MAVEN_VERSION = "3.9.16";
    private static final String NEW_RESOURCE = """
            package dev.gatehouse.workspace;

            @jakarta.ws.rs.Path("/probe")
            public class ProbeResource {
                @jakarta.ws.rs.GET
                @dev.gatehouse.kit.rest.Anonymous
                public String get() {
                    return "reloaded";
                }
            }
            """;

    private static Stack stores;

    @BeforeAll
    static void startStores() {
        Path data = Shell.freshFolder("dev stores");
        stores = Stack.start(
                Stack.CHECKOUT,
                data,
                Map.of(),
                "./run",
                "--stores-only",
                "--data",
                "" + data,
                "--port",
                "" + Stack.freePort());
    }

    @AfterAll
    static void stopStores() {
        stores.close();
        assertThat(stores.data().resolve("secrets/dev")).doesNotExist();
    }

    @Test
    void aServiceStartsWithNoVariablesAndStillWorksAfterALiveReload() throws IOException {
        Path module = copyOfSources().resolve(MODULE);
        Path log = stores.data().resolve("logs/dev-mode.log");
        Properties settings = new Properties();
        settings.load(new StringReader(Shell.read(stores.data().resolve("secrets/dev/" + MODULE + ".properties"))));
        String api = "http://127.0.0.1:" + settings.getProperty("gatehouse.http.port");
        String readiness = "http://127.0.0.1:" + settings.getProperty("gatehouse.management.port") + "/q/health/ready";

        Process maven = Shell.start(
                module,
                Map.of(),
                log,
                List.of(
                        "" + newerMaven(),
                        "-B",
                        "quarkus:dev",
                        "-Ddebug=false",
                        "-Djvm.args=" + QuickJvm.OPTIONS,
                        "-Dgatehouse.data=" + stores.data()));
        try {
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> !maven.isAlive() || Shell.read(log).contains("Installed features"));
            assertThat(maven.isAlive()).as(Shell.read(log)).isTrue();

            Files.writeString(module.resolve("src/main/java/dev/gatehouse/workspace/ProbeResource.java"), NEW_RESOURCE);
            await().atMost(Stack.PATIENCE).until(() -> get(api + "/probe").contains("reloaded"));

            await().atMost(Stack.PATIENCE).until(() -> !get(readiness).startsWith("curl:"));
            String id = createWorkspace(api);
            // The relay deletes an event from the outbox only when Kafka has confirmed it.
            await().atMost(Stack.PATIENCE)
                    .until(() -> stores.count("workspace", "outbox WHERE record_key = ?", id) == 0);
        } finally {
            List<ProcessHandle> children = maven.descendants().toList();
            maven.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void aPackagedServiceDoesNotReadTheSettingsOfDevMode() {
        Shell.Result result = Shell.run(
                Stack.CHECKOUT.resolve(MODULE),
                Map.of(),
                Shell.JAVA,
                "-Dquarkus.profile=dev",
                "-Dgatehouse.data=" + stores.data(),
                "-jar",
                "target/quarkus-app/quarkus-run.jar");

        assertThat(result.status()).isEqualTo(78);
        assertThat(result.output())
                .contains("GATEHOUSE_DB_PASSWORD is not set", "GATEHOUSE_INTERNAL_SECRET is not set");
    }

    private static String createWorkspace(String api) {
        String token = Shell.run(Stack.CHECKOUT, Map.of(), "./run", "token", "alice", "--data", "" + stores.data())
                .output()
                .strip();
        Client.Answer answer = Client.send(api + "/workspaces/create", token, "{\"name\": \"Rowing Club\"}")
                .join();
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        return answer.json().findValue("id").asText();
    }

    /** Returns the body, or curl's own message if the request failed or was refused. */
    private static String get(String url) {
        return Shell.run(Stack.CHECKOUT, Map.of(), "curl", "-fsS", "--noproxy", "*", url)
                .output();
    }

    /** Fetches Maven as CONTRIBUTING.md says, because dev mode refuses the 3.8 that the rest of the build accepts. */
    private static Path newerMaven() {
        Path folder = Shell.freshFolder("maven");
        Shell.Result result = Shell.run(
                Stack.CHECKOUT, Map.of("FOLDER", folder.toString()), "sh", "-c", """
                mvn -B -q -N dependency:copy -Dartifact=org.apache.maven:apache-maven:%s:tar.gz:bin -DoutputDirectory="$FOLDER" &&
                tar -xzf "$FOLDER"/*.tar.gz -C "$FOLDER"
                """.formatted(MAVEN_VERSION));
        assertThat(result.status()).as(result.output()).isZero();
        return folder.resolve("apache-maven-" + MAVEN_VERSION + "/bin/mvn");
    }

    /** The copy has no build output, as in a fresh clone. */
    private static Path copyOfSources() {
        Path copy = Shell.freshFolder("dev sources");
        Shell.Result result = Shell.run(
                Stack.CHECKOUT,
                Map.of("COPY", copy.toString()),
                "sh",
                "-c",
                "tar -cf - .mvn/jvm.config pom.xml */pom.xml */*/pom.xml common/*/src/main %1$s/.mvn %1$s/src/main | tar -xf - -C \"$COPY\""
                        .formatted(MODULE));
        assertThat(result.status()).as(result.output()).isZero();
        return copy;
    }
}
