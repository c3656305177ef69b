package dev.gatehouse.runtime.kafka;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Failures;
import io.quarkus.arc.Unremovable;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.jboss.logging.Logger;

/** Turns the Kafka settings into client properties, including TLS and SASL. */
public class KafkaConnection {
    private static final Logger LOG = Logger.getLogger(KafkaConnection.class);

    /** The connection properties, under Kafka's own names, that SmallRye passes to every client that it creates. */
    @Produces
    @Singleton
    @Unremovable
    @Identifier("default-kafka-broker")
    Map<String, Object> clientProperties(KafkaSettings settings) {
        OperatorProperties.of(settings).warning().ifPresent(LOG::warn);
        return properties(settings);
    }

    /** Throws {@link BadSetting} if the settings cannot make a client. */
    public static Map<String, Object> properties(KafkaSettings settings) {
        OperatorProperties own = OperatorProperties.of(settings);
        own.allowItsOAuthSources();
        Map<String, Object> properties = new HashMap<>(own.values());
        properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, settings.bootstrapServers());
        properties.putIfAbsent(
                CommonClientConfigs.SECURITY_PROTOCOL_CONFIG,
                settings.securityProtocol().name());
        if (settings.caFile().isPresent() && !own.hasAnyStartingWith("ssl.truststore.")) {
            properties.put(SslConfigs.SSL_TRUSTSTORE_TYPE_CONFIG, "PEM");
            properties.put(
                    SslConfigs.SSL_TRUSTSTORE_LOCATION_CONFIG, settings.caFile().get());
        }
        if (String.valueOf(properties.get(CommonClientConfigs.SECURITY_PROTOCOL_CONFIG))
                .startsWith("SASL")) {
            properties.putIfAbsent(SaslConfigs.SASL_MECHANISM, settings.saslMechanism());
            String mechanism =
                    String.valueOf(properties.get(SaslConfigs.SASL_MECHANISM)).strip();
            properties.computeIfAbsent(SaslConfigs.SASL_JAAS_CONFIG, absent -> login(mechanism, settings));
        }
        return properties;
    }

    private static String login(String mechanism, KafkaSettings settings) {
        if (!mechanism.equals("PLAIN") && !mechanism.startsWith("SCRAM-")) {
            throw new BadSetting(
                    "The SASL mechanism " + mechanism + " needs sasl.jaas.config in GATEHOUSE_KAFKA_PROPERTIES_FILE");
        }
        if (settings.saslUsername().isEmpty() || settings.saslPassword().isEmpty()) {
            throw new BadSetting("SASL needs GATEHOUSE_KAFKA_SASL_USERNAME and GATEHOUSE_KAFKA_SASL_PASSWORD, "
                    + "or sasl.jaas.config in GATEHOUSE_KAFKA_PROPERTIES_FILE");
        }
        Class<?> module = mechanism.equals("PLAIN") ? PlainLoginModule.class : ScramLoginModule.class;
        return module.getName() + " required username="
                + quoted(settings.saslUsername().get()) + " password="
                + quoted(settings.saslPassword().get()) + ";";
    }

    /** Words a client's failure. Kafka's complaint about a JAAS line quotes the line's parts, which are secrets. */
    public static String describe(Throwable failure) {
        boolean aboutJaas = Stream.of(Causes.root(failure).getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith(".JaasConfig"));
        return aboutJaas ? "sasl.jaas.config is malformed" : Failures.inBrief(failure);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
