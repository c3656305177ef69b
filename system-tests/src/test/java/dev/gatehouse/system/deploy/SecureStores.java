package dev.gatehouse.system.deploy;

import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginModule;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerValidatorCallbackHandler;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.utils.Utils;

/**
 * Stores secured as in production. PostgreSQL has TLS. Kafka has SCRAM and OAUTHBEARER on one listener and mutual TLS on
 * another, and grants only the rights that docs/deploying.md lists.
 */
final class SecureStores implements AutoCloseable {
    // Each special character here means something to one of the layers that a password passes through.
    static final String PASSWORD = "p$$w${ord} \"quoted\" \\ \\$ and long enough to be a secret";

    /** A Kafka user with the same password and no rights. */
    static final String STRANGER = "stranger";

    final Stack stack;
    final int kafkaPort = Stack.freePort();
    final int kafkaMutualTlsPort = Stack.freePort();

    SecureStores(Path folder, int gatewayPort, Certificate certificate) throws Exception {
        Path data = folder.resolve(".gatehouse");
        int issuerPort = Stack.freePort();
        String jwks = "http://127.0.0.1:" + issuerPort + "/jwks";
        configureKafka(data, certificate, issuerPort, jwks);
        stack = Stack.start(
                folder,
                data,
                Map.of("JDK_JAVA_OPTIONS", "-Dorg.apache.kafka.sasl.oauthbearer.allowed.urls=" + jwks),
                "./run",
                "--stores-only",
                "--port",
                "" + gatewayPort);
        createKafkaUsers();
        configurePostgres(data.resolve("postgres/data"), certificate);
    }

    /** Connects to the plaintext listener, which the services do not use. */
    Admin admin() {
        return Admin.create(
                Map.of("bootstrap.servers", stack.file().get("kafka").asText()));
    }

    /** Kills Kafka, deletes all that it has stored, and lets it start again. It then has no users or rights. */
    void emptyKafka(Runnable whileDown) throws IOException {
        Path hold = Files.createFile(stack.data().resolve("kafka.hold"));
        ProcessHandle.of(stack.processes("kafka").get(0).get("pid").asLong()).ifPresent(kafka -> {
            kafka.destroyForcibly();
            kafka.onExit().join();
        });
        Utils.delete(stack.data().resolve("kafka/data").toFile());
        whileDown.run();
        Files.delete(hold);
    }

    @Override
    public void close() {
        stack.close();
    }

    private void configureKafka(Path data, Certificate certificate, int issuerPort, String jwks) throws IOException {
        int plain = Stack.freePort();
        int controller = Stack.freePort();
        Path home = Files.createDirectories(data.resolve("kafka"));
        Files.writeString(home.resolve("own.properties"), """
                listeners=PLAINTEXT://127.0.0.1:%s,CONTROLLER://127.0.0.1:%s,SASL_SSL://127.0.0.1:%s,SSL://127.0.0.1:%s
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL,SSL:SSL
                sasl.enabled.mechanisms=SCRAM-SHA-512,OAUTHBEARER
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=%s required;
                listener.name.sasl_ssl.oauthbearer.sasl.jaas.config=%s required;
                listener.name.sasl_ssl.oauthbearer.sasl.server.callback.handler.class=%s
                sasl.oauthbearer.jwks.endpoint.url=%s
                sasl.oauthbearer.expected.audience=kafka
                ssl.keystore.location=%s
                ssl.keystore.password=%s
                ssl.truststore.type=PEM
                ssl.truststore.location=%s
                listener.name.ssl.ssl.client.auth=required
                ssl.principal.mapping.rules=RULE:^CN=(.*)$/$1/
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:ANONYMOUS
                offsets.retention.check.interval.ms=2000
                """.formatted(
                        plain,
                        controller,
                        kafkaPort,
                        kafkaMutualTlsPort,
                        ScramLoginModule.class.getName(),
                        OAuthBearerLoginModule.class.getName(),
                        OAuthBearerValidatorCallbackHandler.class.getName(),
                        jwks,
                        home.relativize(certificate.keyStore),
                        Certificate.STORE_PASSWORD,
                        home.relativize(certificate.pemFile)));
        Files.writeString(
                data.resolve("ports.properties"),
                "kafka=%s\nkafka-controller=%s\nissuer=%s\n".formatted(plain, controller, issuerPort));
    }

    void createKafkaUsers() throws ExecutionException, InterruptedException {
        ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        try (Admin admin = admin()) {
            admin.alterUserScramCredentials(List.of(
                            new UserScramCredentialUpsertion("gatehouse", scram, PASSWORD),
                            new UserScramCredentialUpsertion(STRANGER, scram, PASSWORD)))
                    .all()
                    .get();
            admin.createAcls(List.of(
                            allow(AclOperation.READ, ResourceType.TOPIC, "gatehouse."),
                            allow(AclOperation.WRITE, ResourceType.TOPIC, "gatehouse."),
                            allow(AclOperation.CREATE, ResourceType.TOPIC, "gatehouse."),
                            allow(AclOperation.DESCRIBE_CONFIGS, ResourceType.TOPIC, "gatehouse."),
                            allow(AclOperation.READ, ResourceType.GROUP, "gatehouse-")))
                    .all()
                    .get();
        }
    }

    private static AclBinding allow(AclOperation operation, ResourceType type, String prefix) {
        return new AclBinding(
                new ResourcePattern(type, prefix, PatternType.PREFIXED),
                new AccessControlEntry("User:gatehouse", "*", operation, AclPermissionType.ALLOW));
    }

    private void configurePostgres(Path cluster, Certificate certificate)
            throws IOException, GeneralSecurityException, SQLException {
        Files.copy(certificate.pemFile, cluster.resolve("server.crt"));
        Path key = Files.writeString(cluster.resolve("server.key"), certificate.privateKey());
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        Files.setOwner(key, Files.getOwner(cluster));
        stack.execute("postgres", "ALTER SYSTEM SET ssl = on", "SELECT pg_reload_conf()");
        for (String role : List.of("workspace", "moderation", "invite")) {
            stack.execute("postgres", "ALTER ROLE " + role + " PASSWORD '" + PASSWORD + "'");
        }
    }
}
