package dev.gatehouse.runtime.settings;

import io.smallrye.config.ConfigValidationException;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The process's variables, for the checks that run before Quarkus has read them. */
public final class Environment {
    private static final String HOST = "_SERVICE_HOST";

    private final Map<String, String> variables;

    public Environment(Map<String, String> variables) {
        this.variables = Map.copyOf(variables);
    }

    public Map<String, String> variables() {
        return variables;
    }

    /** A blank variable counts as absent, as it does for Quarkus. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    public String require(String name) {
        return get(name).orElseThrow(() -> new BadSetting(name + " is not set"));
    }

    /** Kubernetes gives a pod variables for each Service in its namespace, and the Service's host is always among them. */
    public boolean isServiceLink(String variable) {
        return variables.keySet().stream()
                .filter(other -> other.endsWith(HOST))
                .map(host -> host.substring(0, host.length() - HOST.length()))
                .anyMatch(service -> variable.equals(service + HOST)
                        || variable.startsWith(service + "_SERVICE_PORT")
                        || variable.startsWith(service + "_PORT"));
    }

    /** Reads a {@code @ConfigMapping} interface. */
    public <T> T read(Class<T> settings) {
        try {
            return new SmallRyeConfigBuilder()
                    .withSources(new EnvConfigSource(variables, EnvConfigSource.ORDINAL))
                    .withValidateUnknown(false)
                    .withMapping(settings)
                    .build()
                    .getConfigMapping(settings);
        } catch (ConfigValidationException e) {
            // Only the name is taken from SmallRye's message, which also quotes the value.
            String name = Pattern.compile("gatehouse\\.[a-z.-]+[a-z]")
                    .matcher(e.getProblem(0).getMessage())
                    .results()
                    .findFirst()
                    .map(property -> variableFor(property.group()))
                    .orElse("A variable");
            throw new BadSetting(name + " has a value that it cannot take");
        }
    }

    public static String variableFor(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
