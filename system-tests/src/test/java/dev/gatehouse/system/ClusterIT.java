package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.KafkaCluster;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** One service, with a database of its own, creates the topics on three brokers. {@code .ci/run} turns it on. */
@EnabledIfSystemProperty(named = "gatehouse.cluster", matches = "true")
class ClusterIT {
    private static final List<String> TOPICS = Stream.of(
                    "workspaces", "moderation", "invites", "blocks", "chat-activity", "dead-letters")
            .map(name -> "gatehouse." + name)
            .toList();

    /** The outbox drops an event once it is confirmed. The number of replicas is the brokers' default, which the service must find out. */
    @Test
    void aLoneLeaderCannotConfirmAnEventOnATopicWithThreeReplicas() throws IOException, SQLException {
        Stack stack = Stack.shared();
        String database = "cluster_" + User.unique();
        stack.execute("postgres", "CREATE DATABASE " + database + " OWNER invite");
        try (KafkaCluster cluster = new KafkaCluster()) {
            cluster.awaitBrokers();
            try (Replica service = new Replica(
                    "invite-service",
                    Map.of(
                            "GATEHOUSE_DB_URL", stack.jdbcUrl(database),
                            "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", cluster.address(),
                            "GATEHOUSE_KAFKA_PARTITIONS", "1"))) {
                service.awaitStarted();

                assertThat(TOPICS)
                        .allSatisfy(topic -> assertThat(awaitTopic(cluster.admin(), topic))
                                .isEqualTo(new Replication(KafkaCluster.BROKERS, "2")));
            }
        } finally {
            stack.execute("postgres", "DROP DATABASE " + database + " WITH (FORCE)");
        }
    }

    private record Replication(int replicas, String minInSync) {}

    private static Replication awaitTopic(Admin admin, String topic) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return await().atMost(Stack.PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> new Replication(
                                admin.describeTopics(List.of(topic))
                                        .allTopicNames()
                                        .get()
                                        .get(topic)
                                        .partitions()
                                        .get(0)
                                        .replicas()
                                        .size(),
                                admin.describeConfigs(List.of(resource))
                                        .all()
                                        .get()
                                        .get(resource)
                                        .get("min.insync.replicas")
                                        .value()),
                        Objects::nonNull);
    }
}
