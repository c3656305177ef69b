package dev.gatehouse.kit.outbox;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.runtime.kafka.KafkaSettings;
import dev.gatehouse.runtime.kafka.TopicNames;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/** Creates missing topics, unless that is turned off, and warns of existing ones with harmful settings. */
@Singleton
class Topics {
    private static final Logger LOG = Logger.getLogger(Topics.class);
    private static final int MIN_IN_SYNC = 2;
    private static final short SAFE_REPLICAS = 3;
    private static final String WORKSPACES = Topic.WORKSPACES.kafkaName();

    private final KafkaSettings settings;

    Topics(KafkaSettings settings) {
        this.settings = settings;
    }

    /** Returns the names of the topics that are still missing. */
    List<String> createAllBut(Admin admin, Set<String> existing) throws InterruptedException, ExecutionException {
        List<String> absent =
                TopicNames.ALL.stream().filter(name -> !existing.contains(name)).toList();
        return settings.createTopics() && !absent.isEmpty() ? create(admin, absent) : absent;
    }

    void warnOfBadSettings(Admin admin, Set<String> existing) throws InterruptedException {
        warnIfTooFewReplicas(admin, List.copyOf(existing));
        if (existing.contains(WORKSPACES)) {
            warnIfReplayWouldBreak(admin);
        }
    }

    /** Creates all topics in one request, so that a consumer of several topics rebalances only once. Returns those that it has no right to create. */
    private List<String> create(Admin admin, List<String> names) throws InterruptedException, ExecutionException {
        Optional<Short> replicas = replicas(admin, names);
        CreateTopicsResult planned = dryRun(admin, names, replicas);
        List<NewTopic> topics = new ArrayList<>();
        for (String name : names) {
            topics.add(newTopic(name, replicas, needsMoreInSync(planned, name, replicas)));
        }
        List<String> forbidden = new ArrayList<>();
        for (Map.Entry<String, KafkaFuture<Void>> creation :
                admin.createTopics(topics).values().entrySet()) {
            try {
                creation.getValue().get();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof AuthorizationException
                        || e.getCause() instanceof PolicyViolationException) {
                    forbidden.add(creation.getKey());
                } else if (!(e.getCause() instanceof TopicExistsException)) {
                    // A topic that exists is no failure: another replica may have created it first.
                    throw e;
                }
            }
        }
        return forbidden;
    }

    /** Kafka's own default is one replica, with which one lost disk loses events. Empty leaves it to the brokers. */
    private Optional<Short> replicas(Admin admin, List<String> names) throws InterruptedException, ExecutionException {
        Optional<Short> configured = configuredReplicas();
        if (configured.isPresent() || !hasThreeBrokers(admin)) {
            return configured;
        }
        try {
            int byDefault = dryRun(admin, names, configured)
                    .replicationFactor(names.get(0))
                    .get();
            return Optional.of((short) Math.max(byDefault, SAFE_REPLICAS));
        } catch (ExecutionException notRevealed) {
            return Optional.of(SAFE_REPLICAS);
        }
    }

    private Optional<Short> configuredReplicas() {
        return settings.replicationFactor().filter(factor -> factor > 0);
    }

    private static boolean hasThreeBrokers(Admin admin) throws InterruptedException, ExecutionException {
        return admin.describeCluster().nodes().get().size() >= SAFE_REPLICAS;
    }

    /** Reveals the replication factor and settings that the broker's defaults would give each topic. */
    private CreateTopicsResult dryRun(Admin admin, List<String> names, Optional<Short> replicas) {
        return admin.createTopics(
                names.stream().map(name -> newTopic(name, replicas, false)).toList(),
                new CreateTopicsOptions().validateOnly(true));
    }

    private NewTopic newTopic(String name, Optional<Short> replicas, boolean moreInSync) {
        Map<String, String> configs = new HashMap<>(retention(name));
        if (moreInSync) {
            configs.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(MIN_IN_SYNC));
        }
        return new NewTopic(name, Optional.of(settings.partitions()), replicas).configs(configs);
    }

    private boolean needsMoreInSync(CreateTopicsResult planned, String name, Optional<Short> replicas)
            throws InterruptedException {
        try {
            return hasTooFewInSyncReplicas(
                    planned.replicationFactor(name).get(), planned.config(name).get());
        } catch (ExecutionException e) {
            // The broker reveals its defaults only to a user who may describe configs, so fall back on our own setting.
            return replicas.orElse((short) 1) > MIN_IN_SYNC;
        }
    }

    /**
     * Whether {@code min.insync.replicas} lets the leader alone confirm a write. That can lose events, because the
     * outbox deletes them once confirmed. Topics with fewer than three replicas are exempt: requiring two would block
     * all writes whenever a broker restarts.
     */
    private static boolean hasTooFewInSyncReplicas(int replicas, Config config) {
        ConfigEntry inSync = config.get(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG);
        return replicas > MIN_IN_SYNC && (inSync == null || Integer.parseInt(inSync.value()) < MIN_IN_SYNC);
    }

    private void warnIfTooFewReplicas(Admin admin, List<String> names) throws InterruptedException {
        try {
            boolean wantsThree = configuredReplicas().orElse(SAFE_REPLICAS) >= SAFE_REPLICAS && hasThreeBrokers(admin);
            for (TopicDescription topic :
                    admin.describeTopics(names).allTopicNames().get().values()) {
                int replicas = topic.partitions().get(0).replicas().size();
                if (wantsThree && replicas < SAFE_REPLICAS) {
                    LOG.warnf(
                            "Give %s %d replicas instead of %d, or the loss of one broker can lose events",
                            topic.name(), SAFE_REPLICAS, replicas);
                } else if (hasTooFewInSyncReplicas(replicas, configOf(admin, topic.name()))) {
                    LOG.warnf(
                            "Set min.insync.replicas=%d on %s, or the loss of one broker can lose events",
                            MIN_IN_SYNC, topic.name());
                }
            }
        } catch (ExecutionException e) {
            LOG.warnf("The topics' replicas could not be checked: %s", Causes.root(e));
        }
    }

    private static Config configOf(Admin admin, String name) throws InterruptedException, ExecutionException {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, name);
        return requireNonNull(admin.describeConfigs(List.of(topic)).all().get().get(topic));
    }

    // Topics must not be compacted. All of a workspace's events share one key, so only the last would survive.
    private Map<String, String> retention(String name) {
        int days = name.equals(WORKSPACES) ? settings.workspacesRetentionDays() : settings.retentionDays();
        return Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                TopicConfig.CLEANUP_POLICY_DELETE,
                TopicConfig.RETENTION_MS_CONFIG,
                Long.toString(days < 0 ? -1 : Duration.ofDays(days).toMillis()),
                TopicConfig.RETENTION_BYTES_CONFIG,
                "-1");
    }

    private void warnIfReplayWouldBreak(Admin admin) throws InterruptedException {
        try {
            Config actual = configOf(admin, WORKSPACES);
            retention(WORKSPACES).forEach((key, expected) -> {
                if (actual.get(key) != null && !expected.equals(actual.get(key).value())) {
                    LOG.warnf(
                            "%s has %s=%s where %s is expected, so a replay may not be whole",
                            WORKSPACES, key, actual.get(key).value(), expected);
                }
            });
        } catch (ExecutionException e) {
            LOG.warnf("The retention of %s could not be checked: %s", WORKSPACES, Causes.root(e));
        }
    }
}
