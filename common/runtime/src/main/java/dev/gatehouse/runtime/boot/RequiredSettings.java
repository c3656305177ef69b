package dev.gatehouse.runtime.boot;

import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import dev.gatehouse.runtime.settings.Authorities;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Environment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the settings that are missing, malformed or misspelt, without opening any connection. */
public final class RequiredSettings {
    private static final int MIN_SECRET_LENGTH = 32;
    private static final List<String> EVERY_MODULE = List.of(
            "GATEHOUSE_AUTH_ISSUER",
            "GATEHOUSE_AUTH_AUDIENCE",
            "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS",
            "GATEHOUSE_INTERNAL_SECRET");
    private static final List<String> OPTIONAL = List.of("GATEHOUSE_AUTH_JWKS_URL", "GATEHOUSE_AUTH_DISCOVERY_URL");

    private RequiredSettings() {}

    public static List<String> problems(Environment environment, List<String> ownVariables) {
        Stream<String> ofValues = Stream.of(
                        EVERY_MODULE.stream(),
                        ownVariables.stream(),
                        OPTIONAL.stream().filter(name -> environment.get(name).isPresent()))
                .flatMap(Function.identity())
                .flatMap(name -> problemWith(name, environment.get(name).orElse("")).stream());
        List<String> problems = Stream.concat(KnownVariables.problems(environment).stream(), ofValues)
                .toList();
        return problems.isEmpty() ? problemInFiles(environment).stream().toList() : problems;
    }

    private static Optional<String> problemInFiles(Environment environment) {
        try {
            for (String variable : List.of("GATEHOUSE_AUTH_CA_FILE", "GATEHOUSE_KAFKA_CA_FILE")) {
                environment.get(variable).ifPresent(file -> Authorities.trusting(Optional.of(file), variable));
            }
            KafkaConnection.properties(environment.read(KafkaSettings.class));
            return Optional.empty();
        } catch (BadSetting e) {
            return Optional.of(e.getMessage());
        }
    }

    private static Optional<String> problemWith(String name, String value) {
        if (value.isEmpty()) {
            return Optional.of(name + " is not set");
        }
        if (name.endsWith("_SECRET") && value.length() < MIN_SECRET_LENGTH) {
            return Optional.of(name + " must be at least " + MIN_SECRET_LENGTH + " characters long");
        }
        if (name.endsWith("_SECRET") && (value.contains("\n") || value.contains("\r"))) {
            return Optional.of(name + " must not contain a line break");
        }
        if (name.endsWith("_URL") && !name.endsWith("_DB_URL") && !value.matches("https?://[^/\\s]+\\S*")) {
            return Optional.of(name + " must be an http or https URL");
        }
        return Optional.empty();
    }
}
