package dev.gatehouse.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.stack.Failover;
import dev.gatehouse.system.support.QuickJvm;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** One packaged module as a process, with the environment and probes of its rendered Deployment. */
final class Pod {
    final String module;
    final int port = Stack.freePort();

    final JsonNode container;
    private final Path log;
    private final int managementPort = Stack.freePort();
    private Process process;

    Pod(JsonNode deployment, Path log) {
        this.container = deployment.at("/spec/template/spec/containers/0");
        this.module = container.get("name").asText();
        this.log = log;
    }

    Failover.Replica address() {
        return new Failover.Replica(port, URI.create(probeUrl("readinessProbe")));
    }

    void start(Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(QuickJvm.command("-jar", "quarkus-run.jar"))
                .directory(Stack.CHECKOUT
                        .resolve(module)
                        .resolve("target/quarkus-app")
                        .toFile())
                .redirectError(log.resolveSibling(log.getFileName() + ".err").toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // Nothing is inherited from the test.
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.putAll(variables);
        environment.putAll(Map.of(
                "GATEHOUSE_HTTP_HOST",
                "127.0.0.1",
                "GATEHOUSE_HTTP_PORT",
                "" + port,
                "GATEHOUSE_MANAGEMENT_PORT",
                "" + managementPort));
        process = builder.start();
    }

    void awaitReady() {
        await(module)
                .atMost(Duration.ofMinutes(5))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .until(() -> address().isReady());
    }

    /** {@code probe} is the name of one in the manifest. */
    int probe(String probe) {
        return RestAssured.get(probeUrl(probe)).statusCode();
    }

    String metrics() {
        return RestAssured.given()
                .accept("text/plain")
                .get("http://127.0.0.1:" + managementPort + "/q/metrics")
                .asString();
    }

    String log() {
        return Shell.read(log);
    }

    /** Sends SIGTERM. */
    CompletableFuture<Process> terminate() {
        process.destroy();
        return process.onExit();
    }

    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private String probeUrl(String probe) {
        assertThat(container.at("/" + probe + "/httpGet/port").asText()).isEqualTo("management");
        return "http://127.0.0.1:" + managementPort
                + container.at("/" + probe + "/httpGet/path").asText();
    }
}
