package dev.gatehouse.runtime.kafka;

import io.quarkus.arc.Unremovable;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;

/** Turns the Kafka settings into client properties, including TLS and SASL. */
class KafkaConnection {
    /** The connection properties, under Kafka's own names, that SmallRye passes to every client that it creates. */
    @Produces
    @Singleton
    @Unremovable
    @Identifier("default-kafka-broker")
    Map<String, Object> clientProperties(KafkaSettings settings) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, settings.bootstrapServers());
        properties.put(
                CommonClientConfigs.SECURITY_PROTOCOL_CONFIG,
                settings.securityProtocol().name());
        settings.caFile().ifPresent(file -> {
            properties.put(SslConfigs.SSL_TRUSTSTORE_TYPE_CONFIG, "PEM");
            properties.put(SslConfigs.SSL_TRUSTSTORE_LOCATION_CONFIG, file);
        });
        if (settings.securityProtocol().name().startsWith("SASL")) {
            Class<?> module =
                    settings.saslMechanism().equals("PLAIN") ? PlainLoginModule.class : ScramLoginModule.class;
            properties.put(SaslConfigs.SASL_MECHANISM, settings.saslMechanism());
            properties.put(
                    SaslConfigs.SASL_JAAS_CONFIG,
                    module.getName() + " required username="
                            + quoted(settings.saslUsername().orElseThrow()) + " password="
                            + quoted(settings.saslPassword().orElseThrow()) + ";");
        }
        return properties;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
