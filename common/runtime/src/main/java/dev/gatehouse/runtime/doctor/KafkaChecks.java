package dev.gatehouse.runtime.doctor;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.runtime.kafka.DeadLetters;
import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import dev.gatehouse.runtime.kafka.OperatorProperties;
import dev.gatehouse.runtime.settings.BadSetting;
import dev.gatehouse.runtime.settings.Failures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Tries the connection to Kafka, and the module's rights on its topics and consumer groups. */
final class KafkaChecks {
    private static final int LIMIT_MS = 10_000;
    private static final String OR_THE_FILE = ", or GATEHOUSE_KAFKA_PROPERTIES_FILE";

    private final KafkaSettings settings;
    private final KafkaNeeds needs;
    private final Report report;

    KafkaChecks(KafkaSettings settings, KafkaNeeds needs, Report report) {
        this.settings = settings;
        this.needs = needs;
        this.report = report;
    }

    void run() {
        OperatorProperties.of(settings).warning().ifPresent(warning -> report.warn("Kafka", warning));
        Map<String, Object> properties = KafkaConnection.properties(settings);
        properties.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, LIMIT_MS);
        properties.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, LIMIT_MS);
        Admin admin;
        try {
            admin = Admin.create(properties);
        } catch (KafkaException e) {
            String why = KafkaConnection.describe(e);
            report.fail(
                    "Kafka",
                    "No client can be made: " + why + ". Check "
                            + (why.contains("bootstrap.servers")
                                    ? "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS"
                                    : "GATEHOUSE_KAFKA_PROPERTIES_FILE"));
            return;
        }
        if (report.check(
                "Kafka",
                () -> "Connected. Brokers: "
                        + await(admin.describeCluster().nodes()).size())) {
            needs.topics().forEach(topic -> report.check("topic " + topic, () -> topic(admin, topic)));
            needs.groups().forEach(group -> report.check("consumer group " + group, () -> group(admin, group)));
        }
        admin.close(Duration.ZERO);
    }

    private String topic(Admin admin, String name) {
        KafkaFuture<Map<String, TopicDescription>> description = admin.describeTopics(
                        List.of(name), new DescribeTopicsOptions().includeAuthorizedOperations(true))
                .allTopicNames();
        Throwable failure = failureOf(description).orElse(null);
        if (failure instanceof UnknownTopicOrPartitionException) {
            return missingTopic(admin, name);
        }
        Set<AclOperation> granted = failure instanceof AuthorizationException
                ? Set.of()
                : requireNonNull(await(description).get(name)).authorizedOperations();
        if (granted == null) {
            return "It exists, and the broker does not tell the rights on it";
        }
        List<String> lacking = new ArrayList<>();
        if (needs.reads().contains(name) && !granted.contains(AclOperation.READ)) {
            lacking.add("Read");
        }
        if (needs.writes().contains(name) && !granted.contains(AclOperation.WRITE)) {
            lacking.add("Write");
        }
        if (!lacking.isEmpty()) {
            throw lacks(String.join(" and ", lacking));
        }
        if (needs.createsTopics() && !granted.contains(AclOperation.DESCRIBE_CONFIGS)) {
            report.warn("topic " + name, "Without the right DescribeConfigs, its replicas and retention go unchecked");
        }
        return "It exists, with the rights that are needed";
    }

    private String missingTopic(Admin admin, String name) {
        if (!settings.createTopics()) {
            throw new BadSetting("It does not exist. Create it, or set GATEHOUSE_KAFKA_CREATE_TOPICS=true");
        }
        if (!needs.createsTopics()) {
            throw new BadSetting(
                    "It does not exist. The three services create it when they start, so run doctor for them");
        }
        KafkaFuture<Void> trial = admin.createTopics(
                        List.of(new NewTopic(name, Optional.of(settings.partitions()), settings.replicationFactor())),
                        new CreateTopicsOptions().validateOnly(true))
                .all();
        Throwable failure = failureOf(trial).orElse(null);
        if (failure instanceof AuthorizationException) {
            throw new BadSetting(
                    "It does not exist. Grant the Kafka user Create on it, or create it yourself and set GATEHOUSE_KAFKA_CREATE_TOPICS=false");
        }
        if (failure != null && !(failure instanceof TopicExistsException)) {
            throw new BadSetting("It cannot be created: " + Failures.inBrief(failure)
                    + ". Check GATEHOUSE_KAFKA_REPLICATION_FACTOR and GATEHOUSE_KAFKA_PARTITIONS");
        }
        return "It does not exist yet, and the service can create it";
    }

    /**
     * Kafka tells the rights only on a group that exists, and joining would disturb the group. So this commits an offset
     * for a partition that cannot exist: the broker checks the right to the group first, and then stores nothing.
     */
    private static String group(Admin admin, String name) {
        TopicPartition impossible = new TopicPartition(DeadLetters.TOPIC, Integer.MAX_VALUE);
        KafkaFuture<Void> commit = admin.alterConsumerGroupOffsets(name, Map.of(impossible, new OffsetAndMetadata(0)))
                .partitionResult(impossible);
        Throwable failure = failureOf(commit).orElse(null);
        if (failure instanceof GroupAuthorizationException) {
            throw lacks("Read");
        }
        if (failure instanceof TimeoutException) {
            throw new BadSetting("No broker coordinates it. Check the brokers' offsets.topic.replication.factor");
        }
        return "It may be used";
    }

    private static BadSetting lacks(String rights) {
        return new BadSetting("Grant the Kafka user " + rights
                + " on it, or name another user in GATEHOUSE_KAFKA_SASL_USERNAME" + OR_THE_FILE);
    }

    private static Optional<Throwable> failureOf(KafkaFuture<?> call) {
        return call.toCompletionStage()
                .handle((result, failure) ->
                        Optional.ofNullable(failure instanceof CompletionException ? failure.getCause() : failure))
                .toCompletableFuture()
                .join();
    }

    private static <T> T await(KafkaFuture<T> call) {
        Throwable failure = failureOf(call).orElse(null);
        if (failure == null) {
            return call.toCompletionStage().toCompletableFuture().join();
        }
        String settings = failure instanceof SslAuthenticationException
                ? "GATEHOUSE_KAFKA_CA_FILE, and the client's certificate in GATEHOUSE_KAFKA_PROPERTIES_FILE"
                : failure instanceof AuthenticationException
                        ? "GATEHOUSE_KAFKA_SASL_USERNAME, GATEHOUSE_KAFKA_SASL_PASSWORD, GATEHOUSE_KAFKA_SASL_MECHANISM and GATEHOUSE_KAFKA_SECURITY_PROTOCOL"
                                + OR_THE_FILE
                        : "GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS and GATEHOUSE_KAFKA_SECURITY_PROTOCOL";
        throw new BadSetting("The connection failed: " + KafkaConnection.describe(failure) + ". Check " + settings);
    }
}
