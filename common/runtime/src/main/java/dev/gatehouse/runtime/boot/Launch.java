package dev.gatehouse.runtime.boot;

import dev.gatehouse.contract.internal.Format;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.security.Security;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Starts a module, or names every required variable that is missing before anything is opened. */
public final class Launch {
    private static final int MIN_SECRET_LENGTH = 32;
    private static final int EXIT_BAD_CONFIGURATION = 78;
    private static final List<String> EVERY_MODULE = List.of(
            "GATEHOUSE_AUTH_ISSUER",
            "GATEHOUSE_AUTH_JWKS_URL",
            "GATEHOUSE_AUTH_AUDIENCE",
            "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS",
            "GATEHOUSE_INTERNAL_SECRET");

    private static final List<String> SECRETS = List.of(
            "gatehouse.console.client-secret",
            "gatehouse.db.password",
            "gatehouse.internal.secret",
            "gatehouse.internal.other-secret",
            "gatehouse.kafka.sasl-username",
            "gatehouse.kafka.sasl-password",
            "gatehouse.room.client-key");
    private static final List<String> FOR_SASL =
            List.of("GATEHOUSE_KAFKA_SASL_USERNAME", "GATEHOUSE_KAFKA_SASL_PASSWORD");

    private static volatile boolean serving = true;

    private Launch() {}

    /** Checks the settings, and serves until the process is stopped. */
    public static void serve(String... ownVariables) {
        configure(ownVariables);
        Quarkus.run();
    }

    /** Checks the settings, and runs a one-off command in place of serving. */
    public static void runCommand(
            Class<? extends QuarkusApplication> command, String[] arguments, String... ownVariables) {
        configure(ownVariables);
        serving = false;
        Quarkus.run(command, arguments);
    }

    /** False while a command runs, which must neither publish events nor consume them. */
    public static boolean isServing() {
        return serving;
    }

    public static String moduleName() {
        return ConfigProvider.getConfig().getValue("quarkus.application.name", String.class);
    }

    private static void configure(String... ownVariables) {
        boolean usesSasl = System.getenv()
                .getOrDefault("GATEHOUSE_KAFKA_SECURITY_PROTOCOL", "")
                .startsWith("SASL");
        List<String> problems = Stream.of(EVERY_MODULE, usesSasl ? FOR_SASL : List.<String>of(), List.of(ownVariables))
                .flatMap(List::stream)
                .flatMap(name -> problemWith(name, System.getenv(name)).stream())
                .toList();
        if (!problems.isEmpty()) {
            System.err.println("Cannot start: " + String.join("; ", problems) + ".");
            System.exit(EXIT_BAD_CONFIGURATION);
        }
        OutOfMemory.endsTheProcess();
        System.setProperty("gatehouse-format", Integer.toString(Format.CURRENT));
        // After a switchover, the database's name may lead somewhere else. The JVM would keep the old address for 30 s.
        Security.setProperty("networkaddress.cache.ttl", "5");
        Security.setProperty("networkaddress.cache.negative.ttl", "1");
        for (String secret : SECRETS) {
            String value = System.getenv(secret.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"));
            if (value != null && value.contains("$")) {
                System.setProperty(secret, literal(value));
            }
        }
        String collector = System.getenv("GATEHOUSE_TRACING_ENDPOINT");
        if (collector != null && !collector.isBlank()) {
            System.setProperty("quarkus.otel.sdk.disabled", "false");
            System.setProperty("quarkus.otel.exporter.otlp.endpoint", collector);
        }
    }

    /** Quarkus would expand a dollar sign in a setting's value. */
    public static String literal(String value) {
        return value.replace("$", "\\$");
    }

    private static Optional<String> problemWith(String name, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return Optional.of(name + " is not set");
        }
        if (name.endsWith("_SECRET") && value.length() < MIN_SECRET_LENGTH) {
            return Optional.of(name + " must be at least " + MIN_SECRET_LENGTH + " characters long");
        }
        if (name.endsWith("_URL") && !name.endsWith("_DB_URL") && !value.matches("https?://[^/\\s]+\\S*")) {
            return Optional.of(name + " must be an http or https URL");
        }
        return Optional.empty();
    }
}
