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
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Checks what {@code doctor} says of missing topics, and the topics that a service creates, on a cluster of three brokers. {@code .ci/run} enables this test. */
@EnabledIfSystemProperty(named = "gatehouse.cluster", matches = "true")
class ClusterIT {
    private static final List<String> TOPICS = Stream.of(
                    "workspaces", "moderation", "invites", "reports", "chat-activity", "dead-letters")
            .map(name -> "gatehouse." + name)
            .toList();
    private static final String OLD_TOPIC = "gatehouse.blocks";

    /**
     * The outbox deletes an event once it is confirmed, so two replicas must have it. No replication factor is set,
     * and the brokers' default is one. A topic that already has only one gets a warning.
     */
    @Test
    void onThreeBrokersATopicHasThreeReplicasAndALoneLeaderCannotConfirmAnEvent() throws IOException, SQLException {
        Stack stack = Stack.shared();
        String database = "cluster_" + User.unique();
        stack.execute("postgres", "CREATE DATABASE " + database + " OWNER invite");
        try (KafkaCluster cluster = new KafkaCluster()) {
            cluster.awaitBrokers();
            assertDoctorNamesMissingTopics(cluster);
            cluster.admin().createTopics(List.of(new NewTopic(OLD_TOPIC, 1, (short) 1)));
            assertThat(awaitTopic(cluster.admin(), OLD_TOPIC).replicas()).isOne();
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
                assertThat(service.log()).contains("Give " + OLD_TOPIC + " 3 replicas instead of 1");
            }
        } finally {
            stack.execute("postgres", "DROP DATABASE " + database + " WITH (FORCE)");
        }
    }

    /** Only this cluster starts without the topics. */
    private static void assertDoctorNamesMissingTopics(KafkaCluster cluster) {
        BiFunction<String, String, String> doctorWith = (setting, value) -> Replica.run(
                        "invite-service",
                        Map.of("GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS", cluster.address(), setting, value),
                        "doctor")
                .output();

        assertThat(doctorWith.apply("GATEHOUSE_KAFKA_CREATE_TOPICS", "true"))
                .containsPattern("ok +topic gatehouse.invites: .*the service can create it");
        assertThat(doctorWith.apply("GATEHOUSE_KAFKA_CREATE_TOPICS", "false"))
                .containsPattern("FAIL topic gatehouse.invites: .*GATEHOUSE_KAFKA_CREATE_TOPICS=true");
        assertThat(doctorWith.apply("GATEHOUSE_KAFKA_REPLICATION_FACTOR", "4"))
                .containsPattern(
                        "FAIL topic gatehouse.invites: It cannot be created.*GATEHOUSE_KAFKA_REPLICATION_FACTOR");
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
