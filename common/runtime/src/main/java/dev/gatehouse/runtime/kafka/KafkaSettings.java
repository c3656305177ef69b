package dev.gatehouse.runtime.kafka;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import org.apache.kafka.common.security.auth.SecurityProtocol;

/** GATEHOUSE_KAFKA_*. */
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

    /** If false, the topics are only checked. */
    @WithDefault("true")
    boolean createTopics();

    @WithDefault("6")
    int partitions();

    /** Absent means the broker's default. */
    Optional<Short> replicationFactor();

    /** For all topics but {@code gatehouse.workspaces}. -1 means for ever. */
    @WithDefault("7")
    int retentionDays();

    @WithDefault("-1")
    int workspacesRetentionDays();
}
