package dev.gatehouse.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest {
    private static final Path K8S = Stack.CHECKOUT.resolve("k8s");
    private static final Path BASE_VALUES = K8S.resolve("helm/base-values.yaml");
    private static final Path VALUES = Path.of("src/test/resources/values");
    // Refuses unknown fields, and a string where a number belongs.
    private static final ObjectMapper STRICT = JsonMapper.builder()
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                private static final long serialVersionUID = 1L;

                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"minimal", "everything", "gateway-api"})
    void itLintsAndRendersValidObjects(String name) throws IOException {
        Path values = VALUES.resolve(name + ".yaml");
        String rendered = Chart.render(values);
        // system-tests/node/manifests.test.mjs reads these, to find required fields that are absent.
        Files.writeString(Files.createDirectories(Path.of("target/rendered")).resolve(name + ".yaml"), rendered);

        assertThat(Chart.objects(rendered)).hasSizeGreaterThan(12).allSatisfy(ChartTest::parseStrictly);
        LintResult lint = new Helm(chartWithDefaults(values)).lint().strict().call();
        assertThat(lint.isFailed()).as(lint.getMessages().toString()).isFalse();
    }

    @Test
    void theStrictParserCatchesAMisspeltField() {
        JsonNode service = Json.of("apiVersion", "v1", "kind", "Service", "spec", Json.of("prots", List.of()));

        assertThatThrownBy(() -> parseStrictly(service)).hasMessageContaining("prots");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicaCount: 3                         | replicaCount
            modules: {gateway: {replica: 3}}        | replica
            modules: {gateway: {replicas: -1}}      | replicas
            allowedOrigins: [example.com]           | allowedOrigins
            webhooks: {chat: {events: [ban.*]}}     | url
            webhooks: {Chat_1: {url: "http://a"}}   | Chat_1
            service: {sessionAffinity: Cookie}      | sessionAffinity
            ingress: {enabled: true}                | ingress.host
            httpRoute: {enabled: true}              | httpRoute.parentRefs
            """)
    void badValuesAreRefusedByName(String extra, String named) throws IOException {
        Path values = minimalWith(extra);

        assertThatThrownBy(() -> Chart.render(values)).hasMessageContaining(named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"workspace-service", "moderation-service", "invite-service"})
    void eachServiceAcceptsBothInternalSecretsDuringARotation(String service) {
        JsonNode deployment = Chart.named(
                Chart.objects(Chart.render(VALUES.resolve("minimal.yaml"))), "Deployment", "gatehouse-" + service);

        assertThat(Json.each(deployment.at("/spec/template/spec/containers/0/env"), "name"))
                .contains("GATEHOUSE_INTERNAL_SECRET", "GATEHOUSE_INTERNAL_OTHER_SECRET");
    }

    @Test
    void byDefaultEveryModuleIsRedundantLockedDownAndClosedToOutsiders() {
        List<JsonNode> objects = Chart.objects(Chart.render(VALUES.resolve("minimal.yaml")));

        assertThat(Chart.ofKind(objects, "Secret")).isEmpty();
        for (String module : Chart.MODULES) {
            JsonNode deployment =
                    Chart.named(objects, "Deployment", "gatehouse-" + module).get("spec");
            JsonNode pod = deployment.at("/template/spec");
            assertThat(deployment.get("replicas").asInt()).isEqualTo(2);
            assertThat(Stream.of(
                                    "/automountServiceAccountToken",
                                    "/securityContext/runAsNonRoot",
                                    "/containers/0/securityContext/readOnlyRootFilesystem",
                                    "/containers/0/securityContext/capabilities/drop/0")
                            .map(path -> pod.at(path).asText()))
                    .containsExactly("false", "true", "true", "ALL");
            assertThat(pod.at("/containers/0/env"))
                    .filteredOn(variable -> variable.get("name").asText().matches(".*(SECRET|PASSWORD|KEY)"))
                    .isNotEmpty()
                    .allMatch(variable -> variable.at("/valueFrom/secretKeyRef").isObject());
            assertThat(Chart.named(objects, "PodDisruptionBudget", "gatehouse-" + module)
                            .at("/spec/selector"))
                    .isEqualTo(deployment.get("selector"));
            assertThat(Chart.named(objects, "NetworkPolicy", "gatehouse-" + module)
                            .at("/spec/ingress"))
                    .filteredOn(rule -> !rule.has("from"))
                    .map(rule -> rule.at("/ports/0/port").asInt())
                    .isEqualTo(module.equals("gateway") ? List.of(8080) : List.of());
        }
    }

    @Test
    void aPlatformsOwnValuesReachEveryPod() {
        List<JsonNode> objects = Chart.objects(Chart.render(VALUES.resolve("everything.yaml")));
        List<JsonNode> pods = Stream.concat(
                        Chart.ofKind(objects, "Deployment").stream().map(deployment -> deployment.at("/spec/template")),
                        Chart.ofKind(objects, "Pod").stream()
                                .filter(pod -> pod.at("/spec/containers/0/name")
                                        .asText()
                                        .equals("doctor")))
                .toList();

        assertThat(pods).hasSize(8).allSatisfy(pod -> {
            assertThat(Stream.of(
                                    "/metadata/labels/tier",
                                    "/spec/serviceAccountName",
                                    "/spec/priorityClassName",
                                    "/spec/containers/0/envFrom/1/secretRef/name")
                            .map(path -> pod.at(path).asText()))
                    .containsExactly("back-end", "gatehouse", "high", "more");
            assertThat(pod.at("/spec/securityContext").fieldNames())
                    .toIterable()
                    .containsOnly("runAsNonRoot", "seccompProfile");
            assertThat(pod.at("/spec/affinity").has("nodeAffinity")).isTrue();
            assertThat(Json.each(pod.at("/spec/containers/0/volumeMounts"), "name"))
                    .contains("auth-ca", "kafka-client", "db-client")
                    .isEqualTo(Json.each(pod.at("/spec/volumes"), "name"));
        });
        assertThat(Json.each(pods.get(0).at("/spec/topologySpreadConstraints"), "topologyKey"))
                .contains("topology.kubernetes.io/zone");
        assertThat(Chart.named(objects, "Service", "gatehouse-gateway")
                        .at("/metadata/annotations/balancer")
                        .asText())
                .isEqualTo("internal");
        assertThat(Chart.named(objects, "Deployment", "gatehouse-invite-service")
                        .at("/spec/replicas")
                        .toString())
                .isEqualTo("0");
        assertThat(Chart.named(objects, "ConfigMap", "gatehouse-settings")
                        .at("/data/invite-service.db-url")
                        .asText())
                .endsWith("&options=-c+work_mem%3D8MB&prepareThreshold=1000000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            service: {}                                              | ClientIP
            service: {type: LoadBalancer}                            | None
            service: {type: LoadBalancer, sessionAffinity: ClientIP} | ClientIP
            """)
    void socketIoStaysWithOneGatewayWhereAServiceCanKeepItThere(String extra, String affinity) throws IOException {
        assertThat(Chart.named(Chart.objects(Chart.render(minimalWith(extra))), "Service", "gatehouse-gateway")
                        .at("/spec/sessionAffinity")
                        .asText())
                .isEqualTo(affinity);
    }

    @Test
    void aLoadBalancerTakesItsOwnPortAndKeepsClientsAddresses() throws IOException {
        JsonNode service = Chart.named(
                Chart.objects(
                        Chart.render(
                                minimalWith(
                                        "service: {type: LoadBalancer, port: 443, externalTrafficPolicy: Local, loadBalancerSourceRanges: [10.0.0.0/8]}"))),
                "Service",
                "gatehouse-gateway");

        parseStrictly(service);
        assertThat(Stream.of("/ports/0/port", "/externalTrafficPolicy", "/loadBalancerSourceRanges/0")
                        .map(path -> service.at("/spec" + path).asText()))
                .containsExactly("443", "Local", "10.0.0.0/8");
    }

    @Test
    void theChartKnowsNothingOfTheDevelopmentIssuer() throws IOException {
        try (Stream<Path> files = Files.walk(Chart.FOLDER)) {
            assertThat(files.filter(Files::isRegularFile).map(Shell::read))
                    .isNotEmpty()
                    .noneMatch(text -> text.contains("dev-issuer") || text.contains("sign-in-anyone"));
        }
    }

    @Test
    void aReleasePinsEveryImageByItsDigest() throws IOException {
        String digest = "@sha256:" + "ab".repeat(32);
        List<String> images = Stream.concat(Chart.MODULES.stream(), Stream.of("dev-issuer"))
                .map(name -> "registry.example.com/chat/" + name + ":" + Stack.VERSION + digest)
                .toList();
        Shell.run(scratch, Map.of(), "cp", "-R", K8S.toString(), ".");

        Shell.Result pinned = Shell.run(
                scratch,
                Map.of(),
                Stream.concat(
                                Stream.of(
                                        Stack.CHECKOUT
                                                .resolve("distribution/pin-images")
                                                .toString(),
                                        "k8s"),
                                images.stream())
                        .toArray(String[]::new));

        assertThat(pinned.status()).as(pinned.output()).isZero();
        assertThat(Stream.of("base/deployments.yaml", "trial/patches/dev-issuer.yaml")
                        .flatMap(file ->
                                Chart.objects(Shell.read(scratch.resolve("k8s").resolve(file))).stream())
                        .flatMap(object -> object.findValuesAsText("image").stream()))
                .containsExactlyInAnyOrderElementsOf(images);
        assertThat(Chart.objects(new Helm(scratch.resolve("k8s/helm/gatehouse"))
                                .template()
                                .withValuesFile(BASE_VALUES)
                                .call())
                        .stream()
                        .flatMap(object -> object.findValuesAsText("image").stream()))
                .hasSize(4)
                .allMatch(image -> image.startsWith("registry.example.com/chat/") && image.endsWith(digest));
        assertThat(new Helm(scratch.resolve("k8s/helm/gatehouse"))
                        .template()
                        .withValuesFile(BASE_VALUES)
                        .set("image.prefix", "own.example.com")
                        .call())
                .as("An operator's own build has other digests")
                .doesNotContain(digest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"workspace-service", "moderation-service", "invite-service"})
    void noProbeEndsAServiceThatWaitsOrMigratesAndOneFormatRollsWithoutAGap(String service) {
        JsonNode deployment = Chart.named(
                Chart.objects(Chart.render(VALUES.resolve("minimal.yaml"))), "Deployment", "gatehouse-" + service);

        assertThat(Stream.of(
                                "/template/spec/containers/0/startupProbe/failureThreshold",
                                "/strategy/rollingUpdate/maxUnavailable")
                        .map(path -> deployment.at("/spec" + path).asText()))
                .containsExactly("" + Integer.MAX_VALUE, "0");
    }

    @Test
    void anAuthorityInTheJdbcOptionsIsNotOverruled() throws IOException {
        Path values = Files.writeString(scratch.resolve("values.yaml"), """
auth: {issuer: "https://id.example.com"}
kafka: {bootstrapServers: "kafka:9093"}
postgres: {host: db, jdbcOptions: {sslrootcert: /rds.pem}}
""");

        assertThat(Chart.render(values)).contains("/invite?sslmode=verify-full&sslrootcert=%2Frds.pem\"");
    }

    @Test
    void aChangedSettingRollsThePods() throws IOException {
        List<String> checksums = Stream.of(VALUES.resolve("minimal.yaml"), minimalWith("roomAppId: other"))
                .map(values -> Chart.named(Chart.objects(Chart.render(values)), "Deployment", "gatehouse-gateway"))
                .map(deployment -> deployment
                        .at("/spec/template/metadata/annotations/checksum~1settings")
                        .asText())
                .toList();

        assertThat(checksums).doesNotHaveDuplicates();
    }

    @Test
    void thePlainManifestsAreWhatTheChartRenders() throws IOException {
        Map<String, String> files = new TreeMap<>();
        Matcher object = Pattern.compile("(?s)# Source: gatehouse/templates/([\\w-]+\\.yaml)\n(.*?)\\s*(?=\n---|\\z)")
                .matcher(Chart.render(BASE_VALUES));
        while (object.find()) {
            files.merge(object.group(1), "---\n" + object.group(2) + "\n", String::concat);
        }

        for (Map.Entry<String, String> file : files.entrySet()) {
            String expected = "# Generated from the chart. CONTRIBUTING.md says how.\n" + file.getValue();
            if (Boolean.getBoolean("gatehouse.regenerate")) {
                Files.writeString(K8S.resolve("base").resolve(file.getKey()), expected);
            }
            assertThat(K8S.resolve("base").resolve(file.getKey()))
                    .as("Run with -Dgatehouse.regenerate=true")
                    .hasContent(expected);
        }
        assertThat(Chart.objects(Shell.read(K8S.resolve("base/kustomization.yaml")))
                        .get(0)
                        .get("resources"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(files.keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgres", "kafka", "namespace", "dev-issuer"})
    void theTrialsOwnObjectsAreValid(String file) {
        assertThat(Chart.objects(Shell.read(K8S.resolve("trial/" + file + ".yaml"))))
                .isNotEmpty()
                .allSatisfy(ChartTest::parseStrictly);
    }

    @Test
    void everyAlertHasItsSectionInTheManual() {
        List<String> alerts = Chart.objects(Shell.read(Chart.FOLDER.resolve("files/alerts.yaml")))
                .get(0)
                .findValuesAsText("alert");

        assertThat(Shell.read(Stack.CHECKOUT.resolve("docs/operating.md"))).contains(alerts);
    }

    private static void parseStrictly(JsonNode object) throws JsonProcessingException {
        Class<?> type = new KubernetesSerialization()
                .getRegisteredKubernetesResource(
                        object.get("apiVersion").asText(), object.get("kind").asText());
        assertThat(type).as(object.get("kind").asText()).isNotNull();
        STRICT.treeToValue(object, type);
    }

    private Path minimalWith(String extra) throws IOException {
        return Files.writeString(scratch.resolve("values.yaml"), Shell.read(VALUES.resolve("minimal.yaml")) + extra);
    }

    /** The library's lint takes no values, so they go into a copy of the chart. */
    private Path chartWithDefaults(Path values) throws IOException {
        Shell.run(scratch, Map.of(), "cp", "-R", Chart.FOLDER.toString(), ".");
        Path copy = scratch.resolve("gatehouse");
        JsonNode defaults =
                Chart.objects(Shell.read(copy.resolve("values.yaml"))).get(0);
        JsonNode merged = new ObjectMapper()
                .readerForUpdating(defaults)
                .readValue(Chart.objects(Shell.read(values)).get(0));
        Files.writeString(copy.resolve("values.yaml"), merged.toString());
        return copy;
    }
}
