package dev.gatehouse.runtime.kafka;

import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Failures;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The client properties in {@code GATEHOUSE_KAFKA_PROPERTIES_FILE}.
 *
 * @param ignored the names of those that are left out, because the guarantees rest on Gatehouse's own values
 */
public record OperatorProperties(Map<String, String> values, List<String> ignored) {
    private static final Pattern RESERVED = Pattern.compile(
            "bootstrap\\.servers|client\\.id|acks|retries|enable\\.idempotence|delivery\\.timeout\\.ms|transactional\\.id"
                    + "|max\\.in\\.flight\\.requests\\.per\\.connection|partitioner\\..*|(key|value)\\.(de)?serializer"
                    + "|group\\.(id|instance\\.id|protocol)|enable\\.auto\\.commit|auto\\.offset\\.reset|isolation\\.level"
                    + "|allow\\.auto\\.create\\.topics");

    private static final Pattern NEXT_PROPERTY = Pattern.compile("\\s[a-z]+(\\.[a-z0-9]+)+\\s*=");

    public static OperatorProperties of(KafkaSettings settings) {
        Properties file =
                settings.propertiesFile().map(OperatorProperties::read).orElseGet(Properties::new);
        Map<String, String> values = new HashMap<>();
        List<String> ignored = new ArrayList<>();
        for (String name : new TreeSet<>(file.stringPropertyNames())) {
            // Kafka quotes a value that it cannot use, and this one may hold the whole file with its secrets.
            if (!name.equals("sasl.jaas.config")
                    && NEXT_PROPERTY.matcher(file.getProperty(name)).find()) {
                throw new BadSetting("GATEHOUSE_KAFKA_PROPERTIES_FILE has more properties on the line of " + name
                        + "; give each a line of its own");
            }
            if (RESERVED.matcher(name).matches()) {
                ignored.add(name);
            } else {
                values.put(name, file.getProperty(name));
            }
        }
        return new OperatorProperties(values, ignored);
    }

    public Optional<String> warning() {
        return ignored.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Gatehouse sets " + ignored + " itself, and ignores them in GATEHOUSE_KAFKA_PROPERTIES_FILE");
    }

    boolean hasAnyStartingWith(String prefix) {
        return values.keySet().stream().anyMatch(name -> name.startsWith(prefix));
    }

    /**
     * Kafka refuses a token endpoint or an assertion's file unless a system property lists it. That guards against
     * properties from strangers, and these come from the operator.
     */
    void allowItsOAuthSources() {
        allow("urls", "sasl\\.oauthbearer\\..*\\.url");
        allow("files", "sasl\\.oauthbearer\\..*\\.file");
    }

    /** Kafka's own {@code toString} hides passwords, and so must this one. */
    @Override
    public String toString() {
        return values.keySet().toString();
    }

    private void allow(String kind, String names) {
        System.getProperties()
                .putIfAbsent(
                        "org.apache.kafka.sasl.oauthbearer.allowed." + kind,
                        values.entrySet().stream()
                                .filter(property -> property.getKey().matches(names))
                                .map(property -> property.getValue().strip())
                                .collect(Collectors.joining(",")));
    }

    private static Properties read(String file) {
        try {
            // Some Windows editors put a byte order mark before the first name.
            String text = Files.readString(Path.of(file)).replaceFirst("^\uFEFF", "");
            Properties properties = new Properties();
            properties.load(new StringReader(text));
            return properties;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadSetting(
                    "GATEHOUSE_KAFKA_PROPERTIES_FILE must name a properties file in UTF-8: " + Failures.inBrief(e));
        }
    }
}
