package dev.gatehouse.runtime.boot;

import dev.gatehouse.runtime.settings.Environment;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.security.Security;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Starts a module, or names every required variable that is missing before anything is opened. */
public final class Launch {

    private static final int EXIT_BAD_CONFIGURATION = 78;

    private static final List<String> SECRETS = List.of(
            "gatehouse.console.client-secret",
            "gatehouse.db.password",
            "gatehouse.internal.secret",
            "gatehouse.internal.other-secret",
            "gatehouse.kafka.sasl-username",
            "gatehouse.kafka.sasl-password",
            "gatehouse.room.client-key");

    private Launch() {}

    /**
     * Returns the process's environment. In dev mode, this also applies the settings of {@code ./run --stores-only}
     * and adds them to the result, or exits if the stores are not running.
     */
    public static Environment loadEnvironment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        BiConsumer<String, String> apply = (property, value) -> {
            System.setProperty(property, literal(value));
            environment.put(Environment.variableFor(property), value);
        };
        if (DevSettings.isDevMode()) {
            DevSettings dev = DevSettings.ofThisModule();
            dev.read()
                    .ifPresentOrElse(
                            settings -> settings.forEach(apply), () -> refuseToStart(dev.howToStartTheStores()));
        } else if (Training.isOn()) {
            Training.settings().forEach(apply);
        }
        return new Environment(environment);
    }

    /** Exits unless the settings that every module needs, and these variables, are in order. */
    public static void requireSettings(Environment environment, List<String> ownVariables) {
        List<String> problems = RequiredSettings.problems(environment, ownVariables);
        if (!problems.isEmpty()) {
            refuseToStart(String.join("; ", problems));
        }
        // After a switchover, the database's host name may have a new address, and the JVM would cache the old one.
        // The JVM reads these at its first lookup.
        Security.setProperty("networkaddress.cache.ttl", "5");
        Security.setProperty("networkaddress.cache.negative.ttl", "1");
    }

    /** Exits if workspace-service says that the data was written under another user id claim. */
    public static void requireSameUserIdClaim(Environment environment) {
        UserIdClaim.problemIfKnown(environment).ifPresent(Launch::refuseToStart);
    }

    /** Serves until the process is stopped. */
    public static void serve(Environment environment) {
        configure(environment);
        Quarkus.run();
    }

    /** Runs a one-off command in place of serving. */
    public static void runCommand(
            Class<? extends QuarkusApplication> command, String[] arguments, Environment environment) {
        configure(environment);
        ThisModule.runsOneCommand();
        Quarkus.run(command, arguments);
    }

    private static void configure(Environment environment) {
        // Each live reload runs this method again, and would add one more log handler.
        if (!DevSettings.isDevMode()) {
            OutOfMemory.endsTheProcess();
        }
        for (String secret : SECRETS) {
            environment
                    .get(Environment.variableFor(secret))
                    .filter(value -> value.contains("$"))
                    .ifPresent(value -> System.setProperty(secret, literal(value)));
        }
        environment.get("GATEHOUSE_TRACING_ENDPOINT").ifPresent(collector -> {
            System.setProperty("quarkus.otel.sdk.disabled", "false");
            System.setProperty("quarkus.otel.exporter.otlp.endpoint", collector);
        });
    }

    /** Escapes the dollar signs in a setting's value, which Quarkus would otherwise expand. */
    public static String literal(String value) {
        return value.replace("$", "\\$");
    }

    /** Prints the reason and exits. */
    public static void refuseToStart(String reason) {
        explain(reason);
        System.exit(EXIT_BAD_CONFIGURATION);
    }

    /** Refuses from inside Quarkus, where {@code System.exit} would wait for the start to end, and let requests finish. */
    public static void abortStart(String reason) {
        explain(reason);
        Runtime.getRuntime().halt(EXIT_BAD_CONFIGURATION);
    }

    private static void explain(String reason) {
        System.err.println("Cannot start: " + reason + ".");
    }
}
