package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
    private final Stack stack = Stack.shared();

    @Test
    void theStackFileNamesEveryProcess() {
        JsonNode file = stack.file();

        assertThat(file.fieldNames())
                .toIterable()
                .containsExactly("gateway", "gateways", "issuer", "kafka", "room_client_key", "processes");
        assertThat(file.get("gateways")).hasSize(2).first().isEqualTo(file.get("gateway"));
        assertThat(Json.each(file.get("processes"), "name"))
                .hasSize(10)
                .containsOnly(
                        "postgres", "kafka", "gateway", "workspace-service", "moderation-service", "invite-service");
    }

    /** The benchmark's figures depend on the modules running with the chart's options. */
    @ParameterizedTest
    @ValueSource(strings = {"gateway", "workspace-service", "moderation-service", "invite-service"})
    void aModuleRunsWithTheChartsJvmOptions(String module) throws IOException {
        JsonNode values = new YAMLMapper()
                .readTree(
                        Stack.CHECKOUT.resolve("k8s/helm/gatehouse/values.yaml").toFile());
        long pid = stack.processes(module).get(0).get("pid").asLong();
        assertThat(ProcessHandle.of(pid).orElseThrow().info().commandLine().orElseThrow())
                .contains(values.at("/modules/" + module + "/javaOptions").asText());
    }

    @Test
    void tokenPrintsOneThatWorks() {
        Shell.Result result = run(
                Map.of(),
                "token",
                "carol",
                "--role",
                "platform-admin",
                "--data",
                stack.data().toString());

        new User("carol", result.output().strip())
                .post(Team.create().path("bans/list"))
                .ok();
    }

    @Test
    void eventsPrintsThemAsTheyHappen(@TempDir Path folder) {
        Path output = folder.resolve("events");
        Process tail = Shell.start(
                Stack.CHECKOUT,
                Map.of(),
                output,
                List.of("./run", "events", "--data", stack.data().toString()));
        try {
            await().atMost(Stack.PATIENCE).until(() -> Shell.read(output).contains("Ctrl-C"));

            Team team = Team.create();

            await().atMost(Stack.PATIENCE)
                    .untilAsserted(
                            () -> assertThat(Shell.read(output)).contains("gatehouse.workspace.created", team.name()));
        } finally {
            tail.destroy();
        }
    }

    @Test
    void eachMistakeGetsOneSentence(@TempDir Path empty) {
        String busyPort = stack.processes("gateway").get(0).get("port").asText();

        assertOneSentence(run(Map.of(), "--data", stack.data().toString()), "Another ./run is using");
        assertOneSentence(
                run(Map.of(), "--data", empty.toString(), "--port", busyPort), "Port " + busyPort + " is in use");
        assertOneSentence(run(Map.of("JAVA_HOME", empty.toString())), "needs a JDK");
        assertOneSentence(run(Map.of(), "token", "alice", "--data", empty.toString()), "No stack is running");
        assertOneSentence(run(Map.of(), "--replicas", "0"), "--replicas");
        assertOneSentence(run(Map.of(), "--webhook", "localhost:3000"), "--webhook must be an http");
        assertOneSentence(run(Map.of(), "--prot", "1"), "--prot");
    }

    @Test
    void aServiceWithoutItsSecretsRefusesToStartAndNamesThem() {

        Shell.Result result = Shell.run(
                Stack.CHECKOUT,
                Map.of("GATEHOUSE_INTERNAL_SECRET", "short"),
                Shell.JAVA,
                "-jar",
                "invite-service/target/quarkus-app/quarkus-run.jar");

        assertOneSentence(result, "GATEHOUSE_DB_PASSWORD is not set");
        assertThat(result.output()).contains("GATEHOUSE_INTERNAL_SECRET must be at least 32 characters");
    }

    @Test
    void aMisspeltVariableStopsTheStartAndIsNamed() {
        Shell.Result result = Shell.run(
                Stack.CHECKOUT,
                Map.of(
                        "GATEHOUSE_AUTH_USERID_CLAIM", "uid",
                        "GATEHOUSE_ROOM_APP_ID", "of another module",
                        "GATEHOUSE_GATEWAY_SERVICE_HOST", "of a Kubernetes Service"),
                Shell.JAVA,
                "-jar",
                "invite-service/target/quarkus-app/quarkus-run.jar");

        assertOneSentence(
                result, "GATEHOUSE_AUTH_USERID_CLAIM is no setting (the nearest is GATEHOUSE_AUTH_USER_ID_CLAIM)");
        assertThat(result.output()).containsOnlyOnce("is no setting");
    }

    @Test
    void postgresIsDurableAndEachRoleReachesOnlyItsOwnDatabase() throws SQLException {
        assertThat(stack.count(
                        "postgres", "pg_settings WHERE name IN ('fsync', 'synchronous_commit') AND setting = ?", "on"))
                .isEqualTo(2);
        assertThat(stack.count(
                        "postgres",
                        "pg_database WHERE datname IN ('workspace', 'moderation', 'invite') AND has_database_privilege(?, datname, 'CONNECT')",
                        "invite"))
                .isOne();
    }

    private static Shell.Result run(Map<String, String> environment, String... arguments) {
        return Shell.run(
                Stack.CHECKOUT,
                environment,
                Stream.concat(Stream.of("./run"), Stream.of(arguments)).toArray(String[]::new));
    }

    private static void assertOneSentence(Shell.Result result, String words) {
        assertThat(result.status()).isNotZero();
        assertThat(result.output().strip()).hasLineCount(1).contains(words).endsWith(".");
    }
}
