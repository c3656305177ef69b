package dev.gatehouse.system.deploy;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.security.scram.ScramLoginModule;

/** Stores secured as in production: PostgreSQL with TLS, and Kafka with SASL over TLS. */
final class SecureStores implements AutoCloseable {
    // Each special character here means something to one of the layers that a password passes through.
    static final String PASSWORD = "p$$w${ord} \"quoted\" \\ \\$ and long enough to be a secret";
    private static final String STORE_PASSWORD = "changeit";

    final Stack stack;
    final Path certificate;
    final int kafkaPort = Stack.freePort();

    SecureStores(Path folder, int gatewayPort) throws Exception {
        Path data = folder.resolve(".gatehouse");
        Path keyStore = folder.resolve("server.p12");
        certificate = folder.resolve("ca.crt");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Shell.run(
                folder,
                Map.of(),
                keytool,
                "-genkeypair",
                "-alias",
                "server",
                "-keyalg",
                "RSA",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keyStore.toString(),
                "-storepass",
                STORE_PASSWORD);
        configureKafka(data, keyStore);
        stack = Stack.start(folder, data, Map.of(), "./run", "--stores-only", "--port", "" + gatewayPort);
        try (Admin admin = admin()) {
            ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion("gatehouse", scram, PASSWORD)))
                    .all()
                    .get();
        }
        configurePostgres(data.resolve("postgres/data"), keyStore);
    }

    /** Connects to the plaintext listener, which the services do not use. */
    Admin admin() {
        return Admin.create(
                Map.of("bootstrap.servers", stack.file().get("kafka").asText()));
    }

    @Override
    public void close() {
        stack.close();
    }

    private void configureKafka(Path data, Path keyStore) throws IOException {
        int plain = Stack.freePort();
        int controller = Stack.freePort();
        Files.writeString(Files.createDirectories(data.resolve("kafka")).resolve("own.properties"), """
                listeners=PLAINTEXT://127.0.0.1:%s,CONTROLLER://127.0.0.1:%s,SASL_SSL://127.0.0.1:%s
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=%s required;
                ssl.keystore.location=%s
                ssl.keystore.password=%s
                """.formatted(
                        plain,
                        controller,
                        kafkaPort,
                        ScramLoginModule.class.getName(),
                        data.resolve("kafka").relativize(keyStore),
                        STORE_PASSWORD));
        Files.writeString(
                data.resolve("ports.properties"), "kafka=" + plain + "\nkafka-controller=" + controller + "\n");
    }

    private void configurePostgres(Path cluster, Path keyStore)
            throws IOException, GeneralSecurityException, SQLException {
        KeyStore keys = KeyStore.getInstance(keyStore.toFile(), STORE_PASSWORD.toCharArray());
        Files.writeString(
                certificate, pem("CERTIFICATE", keys.getCertificate("server").getEncoded()));
        Files.copy(certificate, cluster.resolve("server.crt"));
        Path key = Files.writeString(
                cluster.resolve("server.key"),
                pem(
                        "PRIVATE KEY",
                        keys.getKey("server", STORE_PASSWORD.toCharArray()).getEncoded()));
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        Files.setOwner(key, Files.getOwner(cluster));
        stack.execute("postgres", "ALTER SYSTEM SET ssl = on", "SELECT pg_reload_conf()");
        for (String role : List.of("workspace", "moderation", "invite")) {
            stack.execute("postgres", "ALTER ROLE " + role + " PASSWORD '" + PASSWORD + "'");
        }
    }

    private static String pem(String label, byte[] content) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content) + "\n-----END " + label
                + "-----\n";
    }
}
