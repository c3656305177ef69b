package dev.gatehouse.kit.outbox;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.recovery.TopicIds;
import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.operation.Obstacle;
import dev.gatehouse.runtime.operation.WorkerLiveness;
import dev.gatehouse.runtime.settings.ThisModule;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps checking that the topics are there, and makes them again if Kafka has lost them. A producer exists only while the checks
 * succeed. One that outlived its cluster would have an empty broker create the topics with the wrong settings. Its id could
 * also be given to another producer, and Kafka would then drop some events as repeats.
 */
@Singleton
class TopicWatch {
    private static final Logger LOG = Logger.getLogger(TopicWatch.class);
    private static final long CHECK_EVERY_MS = 2000;
    private static final long RETRY_MS = 1000;
    /* Consumers must notice a loss while the topics are empty, or they would read the new ones from their old positions. */
    private static final long QUIET_AFTER_LOSS_MS = 8000;

    private final Thread thread = new Thread(this::watchUntilStopped, "topic-watch");
    private final Obstacle obstacle = new Obstacle(LOG::warn);
    private final Topics topics;
    private final TopicIds ids;
    private final EventPublisher publisher;
    private final Counter lostTopics;

    private volatile CompletableFuture<Set<Topic>> missing = new CompletableFuture<>();
    private volatile boolean stopped;
    private @Nullable Map<String, Uuid> known;

    TopicWatch(Topics topics, TopicIds ids, EventPublisher publisher, MeterRegistry metrics) {
        this.topics = topics;
        this.ids = ids;
        this.publisher = publisher;
        this.lostTopics = metrics.counter("gatehouse.lost.topics");
    }

    void start(@Observes StartupEvent event, WorkerLiveness workers) {
        if (ThisModule.isServing()) {
            workers.start(thread);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        thread.interrupt();
    }

    /** Waits until events can be sent. Returns this service's topics that do not exist and could not be created. */
    Set<Topic> awaitMissing() throws InterruptedException, ExecutionException {
        return missing.get();
    }

    private void watchUntilStopped() {
        try {
            while (!stopped) {
                try {
                    watch();
                } catch (RuntimeException | ExecutionException e) {
                    suspend();
                    obstacle.report(
                            "The outbox relay waits until it can check the topics: " + KafkaConnection.describe(e));
                    Thread.sleep(RETRY_MS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watch() throws InterruptedException, ExecutionException {
        Admin admin = ids.connect();
        try {
            while (!stopped) {
                Thread.sleep(check(admin));
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    /** Returns how long to pause before the next check. */
    private long check(Admin admin) throws InterruptedException, ExecutionException {
        Map<String, Uuid> existing = TopicIds.inKafka(admin);
        Map<String, Uuid> before = known;
        if (before == null) {
            before = ids.stored();
            topics.warnOfBadSettings(admin, existing.keySet());
        }
        if (!existing.equals(before)) {
            ids.store(existing);
        }
        known = existing;

        List<String> lost = TopicIds.lost(before, existing);
        if (!lost.isEmpty()) {
            suspend();
            lostTopics.increment(lost.size());
            LOG.errorf(
                    "Kafka has lost the topics %s with their events. Back up the databases now, because an older backup cannot be reconciled",
                    lost);
            return QUIET_AFTER_LOSS_MS;
        }
        resume(topics.createAllBut(admin, existing.keySet()));
        return CHECK_EVERY_MS;
    }

    private void suspend() {
        if (missing.isDone()) {
            missing = new CompletableFuture<>();
        }
        publisher.close();
    }

    private void resume(List<String> absent) {
        if (absent.isEmpty()) {
            obstacle.clear();
        } else {
            obstacle.report(
                    "The outbox relay holds back the events of missing topics, which it may not create: " + absent);
        }
        publisher.open();
        Set<Topic> own = Stream.of(Topic.values())
                .filter(topic -> topic.isWrittenBy(ThisModule.name()) && absent.contains(topic.kafkaName()))
                .collect(Collectors.toSet());
        if (!missing.complete(own)) {
            missing = CompletableFuture.completedFuture(own);
        }
    }
}
