package dev.gatehouse.gateway.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.runtime.kafka.DeadLetters;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One endpoint's side of the delivery: which records it gets, the attempts, its dead letters and its metrics. */
final class Delivery implements Outlet {
    private static final Logger LOG = Logger.getLogger(Delivery.class);
    private static final String SKIPPED = "gatehouse.webhook.skipped.records";

    private final Endpoint endpoint;
    private final Poster poster;
    private final DeadLetters deadLetters;
    private final ObjectMapper mapper;
    private final MeterRegistry metrics;
    private final Semaphore ended = new Semaphore(0);
    /* An endpoint that is down fails for thousands of sources at once. */
    private final AtomicLong secondOfLastWarning = new AtomicLong();
    private final Clock clock;
    private final Counter skippedWithoutOffsets;
    private final Counter skippedByRetention;

    private volatile Backlog backlog = Backlog.NONE;

    Delivery(Endpoint endpoint, DeadLetters deadLetters, ObjectMapper mapper, MeterRegistry metrics, Clock clock) {
        this.endpoint = endpoint;
        this.poster = new Poster(endpoint, clock);
        this.deadLetters = deadLetters;
        this.mapper = mapper;
        this.metrics = metrics;
        this.clock = clock;
        this.skippedWithoutOffsets = metrics.counter(SKIPPED, "endpoint", endpoint.name(), "cause", "no_offsets");
        this.skippedByRetention = metrics.counter(SKIPPED, "endpoint", endpoint.name(), "cause", "retention");
        gauge("partitions", () -> backlog.partitions());
        gauge("missing.topics", () -> missingTopics().size());
        gauge("buffered.events", () -> backlog.events());
        gauge(
                "oldest.age.seconds",
                () -> backlog.oldest()
                        .map(time -> Duration.between(time, clock.instant()).toSeconds())
                        .orElse(0L));
    }

    /** What this replica reads and holds for the endpoint. */
    record Backlog(Set<String> topics, int partitions, int events, Optional<Instant> oldest) {
        static final Backlog NONE = new Backlog(Set.of(), 0, 0, Optional.empty());
    }

    @Override
    public @Nullable String idIfWanted(ConsumerRecord<byte[], byte[]> record) {
        try {
            JsonNode event = mapper.readTree(requireNonNullElse(record.value(), new byte[0]));
            String id = event.path("id").asText();
            // Anything but a ULID might not be valid in a header.
            return endpoint.events().wants(event.path("type").asText())
                            && Ulids.parse(id).isPresent()
                    ? id
                    : null;
        } catch (IOException notJson) {
            return null;
        }
    }

    @Override
    public CompletableFuture<Attempt> post(Event event) {
        CompletableFuture<Attempt> sending =
                poster.post(event.id(), new String(event.record().value(), UTF_8));
        var unused = sending.thenAccept(attempt -> {
            ended.release();
            metrics.counter(
                            "gatehouse.webhook.attempts",
                            "endpoint",
                            endpoint.name(),
                            "result",
                            attempt.result().wireName())
                    .increment();
            long second = clock.instant().getEpochSecond();
            if (attempt.result() != Attempt.Result.DELIVERED && secondOfLastWarning.getAndSet(second) != second) {
                LOG.warnf(
                        "The webhook endpoint %s did not take the event %s: %s",
                        endpoint, event.id(), attempt.detail());
            }
        });
        return sending;
    }

    @Override
    public Duration maxAge() {
        return endpoint.maxAge();
    }

    @Override
    public boolean giveUp(Event event, String why) {
        return deadLetters.send(
                event.record(), new IllegalStateException("The webhook endpoint " + endpoint + " " + why));
    }

    @Override
    public void missed(long records) {
        if (records > 0) {
            skippedByRetention.increment((double) records);
            LOG.warnf(
                    "The webhook endpoint %s skips %d records, which left Kafka before it took them",
                    endpoint, records);
        }
    }

    /** A group that has lost its offsets cannot be told from a new one, so both are reported. */
    void skippedWithoutOffsets(long records) {
        if (records > 0) {
            skippedWithoutOffsets.increment((double) records);
            LOG.warnf(
                    "The webhook endpoint %s skips %d records from before the gateway started, because the group %s has no offsets for them."
                            + " If the endpoint is not new, Kafka has lost the offsets: reset them to the time of the last delivery",
                    endpoint, records, endpoint.consumerGroup());
        }
    }

    /** Waits until an attempt has ended, or the time is up. */
    void awaitAttempt(Duration limit) {
        try {
            if (ended.tryAcquire(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                ended.drainPermits();
            }
        } catch (InterruptedException shutdown) {
            Thread.currentThread().interrupt();
        }
    }

    void report(Backlog current) {
        boolean changed = !current.topics().equals(backlog.topics());
        backlog = current;
        if (changed && !current.topics().isEmpty() && !missingTopics().isEmpty()) {
            LOG.warnf(
                    "The webhook endpoint %s gets nothing from %s, which Kafka lacks or does not let the gateway see",
                    endpoint, missingTopics());
        }
    }

    private List<String> missingTopics() {
        return endpoint.events().topics().stream()
                .map(Topic::kafkaName)
                .filter(topic -> !backlog.topics().contains(topic))
                .toList();
    }

    private void gauge(String name, Supplier<Number> value) {
        Gauge.builder("gatehouse.webhook." + name, value)
                .tag("endpoint", endpoint.name())
                .register(metrics);
    }
}
