package dev.gatehouse.system.deploy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.stack.Failover;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.QuickJvm;
import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Shell;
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
    private static final Map<String, String> SECRET = Map.of(
            "kafka-username",
            "gatehouse",
            "webhook-chat-eu-secret",
            Receiver.SECRET,
            "internal-secret",
            SecureStores.PASSWORD,
            "kafka-password",
            SecureStores.PASSWORD,
            "workspace-db-password",
            SecureStores.PASSWORD,
            "moderation-db-password",
            SecureStores.PASSWORD,
            "invite-db-password",
            SecureStores.PASSWORD);

    final Path folder = Readme.linkedCheckout("installation");
    final List<Pod> pods = new ArrayList<>();
    /** Each export that the OTLP collector has received, with its bytes as characters. */
    final List<String> traceExports = new CopyOnWriteArrayList<>();

    final Receiver webhooks = new Receiver().start();
    final Certificate certificate = new Certificate(folder);
    final SecureStores stores;
    final PrivateProvider provider;
    final List<JsonNode> objects;

    private final Map<String, Integer> servicePorts =
            Chart.MODULES.stream().collect(Collectors.toMap(Function.identity(), module -> Stack.freePort()));
    private final List<Failover> services = new ArrayList<>();
    private final HttpServer collector =
            HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Installation() throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> pods.forEach(Pod::kill)));
        stores = new SecureStores(folder, servicePorts.get("gateway"), certificate);
        collector.createContext("/", exchange -> {
            traceExports.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        String issuer = stores.stack.file().get("issuer").asText();
        provider = new PrivateProvider(issuer, certificate);
        JsonNode values = Json.of(
                "auth",
                Json.of(
                        "issuer",
                        issuer,
                        "discoveryUrl",
                        provider.url() + "/.well-known/openid-configuration",
                        "caSecret",
                        "ca"),
                "console",
                Json.of("resource", "https://gatehouse.example.com"),
                "test",
                Json.of("image", "curl"),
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
                        "propertiesSecret",
                        "kafka-client",
                        "caSecret",
                        "ca",
                        "topics",
                        Json.of("replicationFactor", 1, "partitions", 3, "retentionDays", 2)),
                "webhooks",
                Json.of("chat-eu", Json.of("url", webhooks.url(), "events", List.of("invite.accepted", "ban.*"))),
                "tracing",
                Json.of("endpoint", "http://127.0.0.1:" + collector.getAddress().getPort(), "sampleRatio", 1));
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

    List<Pod> podsOf(String module) {
        return pods.stream().filter(pod -> pod.module.equals(module)).toList();
    }

    void start(List<Pod> some) throws IOException {
        start(some, Map.of());
    }

    void start(List<Pod> some, Map<String, String> changes) throws IOException {
        for (Pod pod : some) {
            pod.start(variables(pod.module, pod.container, changes));
        }
        some.forEach(Pod::awaitReady);
    }

    /** Runs the module to its end, with the variables of its Pod in {@code helm test} and these changes. */
    Shell.Result run(String module, Map<String, String> changes, String... arguments) throws IOException {
        JsonNode container = Chart.named(objects, "Pod", "gatehouse-doctor-" + module.replace("-service", ""))
                .at("/spec/containers/0");
        Map<String, String> variables = variables(module, container, changes);
        variables.putAll(Map.of(
                "GATEHOUSE_HTTP_HOST", "127.0.0.1", "GATEHOUSE_HTTP_PORT", "0", "GATEHOUSE_MANAGEMENT_PORT", "0"));
        return Shell.run(
                Stack.CHECKOUT.resolve(module).resolve("target/quarkus-app"),
                variables,
                Stream.concat(QuickJvm.command("-jar", "quarkus-run.jar").stream(), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private Map<String, String> variables(String module, JsonNode container, Map<String, String> changes)
            throws IOException {
        JsonNode settings = Chart.named(
                        objects,
                        "ConfigMap",
                        container.at("/envFrom/0/configMapRef/name").asText())
                .get("data");
        Map<String, String> variables = new HashMap<>();
        settings.properties()
                .forEach(setting ->
                        variables.put(setting.getKey(), setting.getValue().asText()));
        for (JsonNode variable : container.get("env")) {
            JsonNode fromSecret = variable.at("/valueFrom/secretKeyRef");
            String value = variable.has("value")
                    ? variable.get("value").asText()
                    : settings.path(variable.at("/valueFrom/configMapKeyRef/key")
                                    .asText())
                            .asText(SECRET.get(fromSecret.path("key").asText()));
            if (value != null || !fromSecret.get("optional").asBoolean()) {
                variables.put(variable.get("name").asText(), requireNonNull(value, variable.toString()));
            }
        }
        String kafkaFile = Files.writeString(
                        Files.createTempFile(folder, module, ".properties"), kafkaProperties(module))
                .toString();
        variables.replaceAll(
                (name, value) -> toLoopback(value).replace("/etc/gatehouse/kafka-client/client.properties", kafkaFile));
        if (module.equals("moderation-service")) {
            variables.put("GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + stores.kafkaMutualTlsPort);
        }
        variables.putAll(changes);
        return variables;
    }

    /** The variables that lead to a service's database. */
    Map<String, String> databaseOf(String service) throws IOException {
        Map<String, String> variables = variables(service, podsOf(service).get(0).container, Map.of());
        variables.keySet().removeIf(name -> !name.startsWith("GATEHOUSE_DB_"));
        return variables;
    }

    /** The modules sign in to Kafka in different ways, so that one installation tries all three. */
    String kafkaProperties(String module) {
        return switch (module) {
            case "invite-service" -> "compression.type=gzip\n";
            case "moderation-service" -> """
                    security.protocol=SSL
                    ssl.keystore.location=%s
                    ssl.keystore.password=%s
                    """.formatted(certificate.keyStore, Certificate.STORE_PASSWORD);
            default -> """
                    sasl.mechanism=OAUTHBEARER
                    sasl.jaas.config=org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginModule required \\
                      ssl.truststore.type="PEM" ssl.truststore.location="%s";
                    sasl.login.callback.handler.class=org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginCallbackHandler
                    sasl.oauthbearer.token.endpoint.url=%s/kafka-token
                    sasl.oauthbearer.client.credentials.client.id=gatehouse
                    sasl.oauthbearer.client.credentials.client.secret=%s
                    """.formatted(certificate.pemFile, provider.url(), PrivateProvider.KAFKA_CLIENT_SECRET);
        };
    }

    String toLoopback(String value) {
        return Pattern.compile("gatehouse-([a-z-]+):8080")
                .matcher(value)
                .replaceAll(service -> "127.0.0.1:" + servicePorts.get(service.group(1)))
                .replace("=/etc/gatehouse/postgres/ca.crt", "=" + Api.encode(certificate.pemFile.toString()))
                .replace("/etc/gatehouse/auth/ca.crt", certificate.pemFile.toString())
                .replace("/etc/gatehouse/kafka/ca.crt", certificate.pemFile.toString());
    }

    @Override
    public void close() throws IOException {
        pods.forEach(Pod::kill);
        for (Failover service : services) {
            service.close();
        }
        collector.stop(0);
        webhooks.close();
        provider.close();
        stores.close();
    }
}
