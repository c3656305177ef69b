package dev.gatehouse.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests {@code doctor} with each thing that it checks broken. {@link InstallationIT} runs these on its installation.
 * Only the methods are concurrent, because a concurrent class would start before that installation has data.
 */
abstract class DoctorCases {
    private static final String WRONG = "a-wrong-secret-of-more-than-32-characters";

    private final Installation installation;

    DoctorCases(Installation installation) {
        this.installation = installation;
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @ValueSource(strings = {"gateway", "workspace-service", "moderation-service", "invite-service"})
    void aSoundInstallationPasses(String module) throws IOException {
        Shell.Result result = doctor(module, Map.of());

        assertThat(result.status()).as(result.output()).isZero();
        assertThat(result.output())
                .contains(
                        "ok   provider's keys",
                        "ok   topic gatehouse.",
                        "ok   consumer group gatehouse-",
                        "ok   user id claim")
                .contains(module.equals("gateway") ? "ok   invite-service" : "ok   database role")
                .doesNotContain("warn ");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void wrongCredentialsAreNamed() throws IOException {
        assertThat(failures(
                        "invite-service",
                        Map.of(
                                "GATEHOUSE_AUTH_CA_FILE", "",
                                "GATEHOUSE_DB_PASSWORD", WRONG,
                                "GATEHOUSE_KAFKA_SASL_PASSWORD", WRONG,
                                "GATEHOUSE_INTERNAL_SECRET", WRONG)))
                .satisfiesExactly(
                        names("provider's keys", "GATEHOUSE_AUTH_CA_FILE"),
                        names("database", "GATEHOUSE_DB_PASSWORD"),
                        names("Kafka", "GATEHOUSE_KAFKA_SASL_PASSWORD"),
                        names("workspace-service", "GATEHOUSE_INTERNAL_SECRET"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void wrongAddressesAreNamed() throws IOException {
        String nobody = "127.0.0.1:" + Stack.freePort();

        assertThat(failures(
                        "moderation-service",
                        Map.of(
                                "GATEHOUSE_AUTH_JWKS_URL", installation.provider.url() + "/certs",
                                "GATEHOUSE_DB_URL", "jdbc:postgresql://" + nobody + "/moderation?password=" + WRONG,
                                "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", nobody,
                                "GATEHOUSE_WORKSPACE_SERVICE_URL", "http://" + nobody,
                                "GATEHOUSE_INVITE_SERVICE_URL",
                                        installation.toLoopback("http://gatehouse-workspace-service:8080"))))
                .satisfiesExactly(
                        names("provider's keys", "GATEHOUSE_AUTH_JWKS_URL"),
                        names("database", "GATEHOUSE_DB_URL"),
                        names("Kafka", "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS"),
                        names("workspace-service", "GATEHOUSE_WORKSPACE_SERVICE_URL"),
                        names("invite-service", "GATEHOUSE_INVITE_SERVICE_URL"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void missingRightsAreNamed() throws IOException, SQLException {
        installation.stores.stack.execute("postgres", "CREATE DATABASE not_owned");

        assertThat(failures(
                        "invite-service",
                        Map.of(
                                "GATEHOUSE_AUTH_ISSUER",
                                "https://id.example.com",
                                "GATEHOUSE_DB_URL",
                                installation.stores.stack.jdbcUrl("not_owned"),
                                "GATEHOUSE_KAFKA_SASL_USERNAME",
                                SecureStores.STRANGER,
                                "GATEHOUSE_AUTH_USER_ID_CLAIM",
                                "uid")))
                .anySatisfy(names("provider's keys", "GATEHOUSE_AUTH_ISSUER"))
                .anySatisfy(names("database role", "GATEHOUSE_DB_USER"))
                .anySatisfy(names("topic gatehouse.invites", "Read and Write"))
                .anySatisfy(names("consumer group gatehouse-invite", "Grant the Kafka user Read"))
                .anySatisfy(names("user id claim", "GATEHOUSE_AUTH_PREVIOUS_USER_ID_CLAIM=sub"));
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource(delimiter = '|', textBlock = """
            workspace-service  | sasl.oauthbearer.client.credentials.client.secret=%s
            workspace-service  | sasl.jaas.config=Module required password %s;
            moderation-service | ssl.keystore.password=%s
            """)
    void aWrongKafkaPropertyIsTracedToTheFile(String module, String property) throws IOException {
        Path file = Files.writeString(
                Files.createTempFile(installation.folder, "wrong", ".properties"),
                installation.kafkaProperties(module) + property.formatted(WRONG));

        assertThat(failures(module, Map.of("GATEHOUSE_KAFKA_PROPERTIES_FILE", file.toString())))
                .satisfiesExactly(names("Kafka", "GATEHOUSE_KAFKA_PROPERTIES_FILE"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void anotherServicesDatabaseIsNoticed() throws IOException {
        assertThat(failures("moderation-service", installation.databaseOf("invite-service")))
                .satisfiesExactly(names("database", "another service"));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aTokenIsDescribed() throws IOException {
        String token = installation.provider.token(
                Json.of("sub", "ada", "name", "Ada\nFAIL", "groups", List.of("platform-admin")));

        Shell.Result result = doctor("gateway", Map.of(), "--token", token);

        assertThat(result.status()).as(result.output()).isZero();
        assertThat(result.output())
                .contains("token: It is the user ada, by the claim sub", "roles: platform-admin")
                .doesNotContain(token, "\nFAIL");
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource(delimiter = '|', textBlock = """
            {"sub": "ada", "aud": "account"}       | GATEHOUSE_AUTH_AUDIENCE
            {"sub": "ada", "iss": "https://other"} | GATEHOUSE_AUTH_ISSUER
            {"uid": "ada"}                         | GATEHOUSE_AUTH_USER_ID_CLAIM
            """)
    void aRefusedTokenIsTracedToItsSetting(String claims, String setting) throws IOException {
        String token = installation.provider.token(Json.parse(claims));

        assertThat(failures("gateway", Map.of(), "--token", token))
                .satisfiesExactly(names("token", setting))
                .noneMatch(line -> line.contains(token));
    }

    private static Consumer<String> names(String subject, String remedy) {
        return line -> assertThat(line).startsWith("FAIL " + subject).contains(remedy);
    }

    private List<String> failures(String module, Map<String, String> changes, String... options) throws IOException {
        Shell.Result result = doctor(module, changes, options);
        assertThat(result.status()).as(result.output()).isOne();
        return result.output().lines().filter(line -> line.startsWith("FAIL")).toList();
    }

    private Shell.Result doctor(String module, Map<String, String> changes, String... options) throws IOException {
        Shell.Result result = installation.run(
                module,
                changes,
                Stream.concat(Stream.of("doctor"), Stream.of(options)).toArray(String[]::new));
        assertThat(result.output())
                .doesNotContain(
                        WRONG,
                        SecureStores.PASSWORD,
                        Certificate.STORE_PASSWORD,
                        PrivateProvider.KAFKA_CLIENT_SECRET,
                        Receiver.SECRET,
                        "\tat ",
                        ".java:");
        return result;
    }
}
