package dev.gatehouse.system.deploy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.stack.Failover;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulates {@code helm install} without a cluster, by running the rendered Deployments as processes behind Services.
 */
final class Installation implements AutoCloseable {
    final Path folder = Readme.linkedCheckout("installation");
    final List<Pod> pods = new ArrayList<>();
    /** Each export that the OTLP collector has received, with its bytes as characters. */
    final List<String> traceExports = new CopyOnWriteArrayList<>();

    final Receiver webhooks = new Receiver().start();
    final SecureStores stores;
    final List<JsonNode> objects;

    private final Map<String, Integer> servicePorts =
            Chart.MODULES.stream().collect(Collectors.toMap(Function.identity(), module -> Stack.freePort()));
    private final List<Failover> services = new ArrayList<>();
    private final HttpServer collector =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Installation() throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> pods.forEach(Pod::kill)));
        stores = new SecureStores(folder, servicePorts.get("gateway"));
        collector.createContext("/", exchange -> {
            traceExports.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        String issuer = stores.stack.file().get("issuer").asText();
        JsonNode values = Json.of(
                "auth", Json.of("issuer", issuer, "jwksUrl", issuer + "/jwks"),
                "postgres",
                        Json.of(
                                "host",
                                "127.0.0.1",
                                "port",
                                stores.stack.processes("postgres").get(0).get("port"),
                                "caSecret",
                                "ca"),
                "kafka",
                        Json.of(
                                "bootstrapServers",
                                "127.0.0.1:" + stores.kafkaPort,
                                "caSecret",
                                "ca",
                                "topics",
                                Json.of("replicationFactor", 1, "partitions", 3, "retentionDays", 2)),
                "webhooks",
                        Json.of(
                                "chat-eu",
                                Json.of("url", webhooks.url(), "events", List.of("invite.accepted", "ban.*"))),
                "tracing",
                        Json.of(
                                "endpoint",
                                "http://127.0.0.1:" + collector.getAddress().getPort(),
                                "sampleRatio",
                                1));
        objects = Chart.objects(Chart.render(Files.writeString(folder.resolve("values.yaml"), values.toString())));
        for (String module : Chart.MODULES) {
            JsonNode deployment = Chart.named(objects, "Deployment", "gatehouse-" + module);
            List<Pod> replicas = IntStream.range(
                            0, deployment.at("/spec/replicas").asInt())
                    .mapToObj(replica -> new Pod(deployment, folder.resolve(module + "-" + replica + ".log")))
                    .toList();
            pods.addAll(replicas);
            services.add(Failover.listen(
                    servicePorts.get(module),
                    replicas.stream().map(Pod::address).toList()));
        }
    }

    String gateway() {
        return toLoopback("http://gatehouse-gateway:8080");
    }

    void start(List<Pod> some) throws IOException {
        Map<String, String> secret =
                new HashMap<>(Map.of("kafka-username", "gatehouse", "webhook-chat-eu-secret", Receiver.SECRET));
        Stream.of(
                        "internal-secret",
                        "kafka-password",
                        "workspace-db-password",
                        "moderation-db-password",
                        "invite-db-password")
                .forEach(key -> secret.put(key, SecureStores.PASSWORD));
        for (Pod pod : some) {
            pod.start(Chart.named(objects, "ConfigMap", "gatehouse-settings"), secret, this::toLoopback);
        }
        some.forEach(Pod::awaitReady);
    }

    String toLoopback(String value) {
        return Pattern.compile("gatehouse-([a-z-]+):8080")
                .matcher(value)
                .replaceAll(service -> "127.0.0.1:" + servicePorts.get(service.group(1)))
                .replace("=/etc/gatehouse/postgres/ca.crt", "=" + Api.encode(stores.certificate.toString()))
                .replace("/etc/gatehouse/kafka/ca.crt", stores.certificate.toString());
    }

    @Override
    public void close() throws IOException {
        pods.forEach(Pod::kill);
        for (Failover service : services) {
            service.close();
        }
        collector.stop(0);
        webhooks.close();
        stores.close();
    }
}
