package dev.gatehouse.runtime.boot;

import dev.gatehouse.contract.internal.Format;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.security.Security;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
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

    /**
     * Returns the process's environment. In dev mode, this also applies the settings of {@code ./run --stores-only}
     * and adds them to the result, or exits if the stores are not running.
     */
    public static Map<String, String> loadEnvironment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        BiConsumer<String, String> apply = (property, value) -> {
            System.setProperty(property, literal(value));
            environment.put(variableFor(property), value);
        };
        if (DevSettings.isDevMode()) {
            DevSettings dev = DevSettings.ofThisModule();
            dev.read()
                    .ifPresentOrElse(
                            settings -> settings.forEach(apply), () -> refuseToStart(dev.howToStartTheStores()));
        } else if (Training.isOn()) {
            Training.settings().forEach(apply);
        }
        return environment;
    }

    /** Checks the settings, and serves until the process is stopped. */
    public static void serve(Map<String, String> environment, String... ownVariables) {
        configure(environment, ownVariables);
        Quarkus.run();
    }

    /** Checks the settings, and runs a one-off command in place of serving. */
    public static void runCommand(
            Class<? extends QuarkusApplication> command,
            String[] arguments,
            Map<String, String> environment,
            String... ownVariables) {
        configure(environment, ownVariables);
        serving = false;
        Quarkus.run(command, arguments);
    }

    /** False while a one-off command runs. Such a command must neither publish events nor consume them. */
    public static boolean isServing() {
        return serving;
    }

    public static String moduleName() {
        return ConfigProvider.getConfig().getValue("quarkus.application.name", String.class);
    }

    private static void configure(Map<String, String> environment, String... ownVariables) {
        boolean usesSasl = environment
                .getOrDefault("GATEHOUSE_KAFKA_SECURITY_PROTOCOL", "")
                .startsWith("SASL");
        List<String> problems = Stream.of(EVERY_MODULE, usesSasl ? FOR_SASL : List.<String>of(), List.of(ownVariables))
                .flatMap(List::stream)
                .flatMap(name -> problemWith(name, environment.get(name)).stream())
                .toList();
        if (!problems.isEmpty()) {
            refuseToStart(String.join("; ", problems));
        }
        // Each live reload runs this method again, and would add one more log handler.
        if (!DevSettings.isDevMode()) {
            OutOfMemory.endsTheProcess();
        }
        System.setProperty("gatehouse-format", Integer.toString(Format.CURRENT));
        // After a switchover, the database's host name may have a new address, and the JVM would cache the old one.
        Security.setProperty("networkaddress.cache.ttl", "5");
        Security.setProperty("networkaddress.cache.negative.ttl", "1");
        for (String secret : SECRETS) {
            String value = environment.get(variableFor(secret));
            if (value != null && value.contains("$")) {
                System.setProperty(secret, literal(value));
            }
        }
        String collector = environment.get("GATEHOUSE_TRACING_ENDPOINT");
        if (collector != null && !collector.isBlank()) {
            System.setProperty("quarkus.otel.sdk.disabled", "false");
            System.setProperty("quarkus.otel.exporter.otlp.endpoint", collector);
        }
    }

    /** Escapes the dollar signs in a setting's value, which Quarkus would otherwise expand. */
    public static String literal(String value) {
        return value.replace("$", "\\$");
    }

    private static String variableFor(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    /** Prints the reason and exits. */
    public static void refuseToStart(String reason) {
        System.err.println("Cannot start: " + reason + ".");
        System.exit(EXIT_BAD_CONFIGURATION);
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
