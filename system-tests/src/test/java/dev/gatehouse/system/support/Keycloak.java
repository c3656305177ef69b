package dev.gatehouse.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real Keycloak on a stack's PostgreSQL. The Maven profile {@code keycloak} fetches it. */
public final class Keycloak {
    private Keycloak() {}

    /** {@code command} is kc.sh's. The realm's file is named {@code <realm>-realm.json}, as Keycloak wants. */
    public static Process start(Stack stack, int port, Path realm, String javaOptions, String... command)
            throws IOException, SQLException {
        stack.execute("postgres", "DROP DATABASE IF EXISTS keycloak", "CREATE DATABASE keycloak");
        Path home = Path.of(System.getProperty("gatehouse.keycloak"));
        Files.copy(
                realm,
                Files.createDirectories(home.resolve("data/import")).resolve(realm.getFileName()),
                StandardCopyOption.REPLACE_EXISTING);
        Path log = stack.data().resolve("keycloak.log");
        List<String> words = new ArrayList<>(List.of("sh", "bin/kc.sh"));
        words.addAll(List.of(command));
        words.addAll(List.of(
                "--import-realm",
                "--cache=local",
                "--http-host=127.0.0.1",
                "--http-port=" + port,
                "--db=postgres",
                "--db-url=" + stack.jdbcUrl("keycloak")));
        Process provider = Shell.start(
                home,
                Map.of(
                        "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD", "test",
                        "KC_DB_USERNAME", "postgres",
                        "KC_DB_PASSWORD", stack.secret("db-postgres"),
                        "JAVA_OPTS_APPEND", javaOptions),
                log,
                words);
        Runtime.getRuntime().addShutdownHook(new Thread(provider::destroyForcibly));
        await().atMost(Duration.ofMinutes(5))
                .failFast(() ->
                        assertThat(provider.isAlive()).as(() -> Shell.read(log)).isTrue())
                .until(() -> Shell.read(log).contains("Listening on"));
        return provider;
    }
}
