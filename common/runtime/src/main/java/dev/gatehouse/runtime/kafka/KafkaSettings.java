package dev.gatehouse.runtime.kafka;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import org.apache.kafka.common.security.auth.SecurityProtocol;

/** The {@code GATEHOUSE_KAFKA_*} settings. */
@ConfigMapping(prefix = "gatehouse.kafka")
public interface KafkaSettings {
    String bootstrapServers();

    @WithDefault("PLAINTEXT")
    SecurityProtocol securityProtocol();

    @WithDefault("SCRAM-SHA-512")
    String saslMechanism();

    Optional<String> saslUsername();

    Optional<String> saslPassword();

    /** PEM certificates to trust in place of the JVM's own. */
    Optional<String> caFile();

    /** A file of Kafka's own client properties, which every client gets. */
    Optional<String> propertiesFile();

    /** If false, the services only check that the topics exist. */
    @WithDefault("true")
    boolean createTopics();

    @WithDefault("6")
    int partitions();

    /** The replication factor of new topics. If it is not set or is -1, the brokers' default applies, raised to 3 where there are that many. */
    Optional<Short> replicationFactor();

    /** The retention of every topic except {@code gatehouse.workspaces}. -1 means for ever. */
    @WithDefault("7")
    int retentionDays();

    @WithDefault("-1")
    int workspacesRetentionDays();
}
