package dev.gatehouse.gateway.live;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.runtime.operation.WorkerLiveness;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Delivers live events to listeners, on a single thread. It checks a listener's rights before each delivery, and all
 * listeners' rights twice a second, so a ban ends a stream even while Kafka is down. If a check fails, the listeners
 * that it covered are disconnected.
 */
@Singleton
public class Hub {
    private static final Logger LOG = Logger.getLogger(Hub.class);
    private static final Duration CHECK_EVERY = Duration.ofMillis(500);
    // How long a listener that has lost its rights stays connected, to receive the event that says why and nothing
    // else. The periodic check may come half a second after the ban, so the grace period after that check is shorter.
    private static final Duration GRACE_PERIOD = Duration.ofMillis(900);
    private static final Duration GRACE_PERIOD_AFTER_CHECK = Duration.ofMillis(450);
    // The system tests add to both periods, because they expect the final event even on a machine that stalls.
    private static final Duration EXTRA_GRACE = Duration.ofMillis(Long.getLong("gatehouse-extra-grace-ms", 0));
    // Each distinct channel in a round costs one visibility question for every stream of its workspace. These limits
    // keep a round short.
    private static final int QUESTIONS_PER_QUEUE = 5000;
    private static final int MIN_CHANNELS_PER_QUEUE = 2;
    private static final long TICK_MS = 50;

    private final VisibilityChecks checks;
    private final Clock clock;
    private final EventQueues events = new EventQueues();
    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
    private final Map<Listener, Closing> inGracePeriod = new HashMap<>();
    private final Thread thread = new Thread(this::runUntilStopped, "live-hub");
    private volatile boolean draining;
    private Instant nextCheck = Instant.MIN;

    Hub(VisibilityChecks checks, Clock clock) {
        this.checks = checks;
        this.clock = clock;
    }

    private record Closing(Reason why, Instant at) {}

    public void add(Listener listener) {
        listeners.add(listener);
    }

    public void remove(Listener listener) {
        listeners.remove(listener);
    }

    /** Returns the Kafka record keys, which are workspace and user ids, that this replica has listeners for. */
    Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (Listener listener : listeners) {
            keys.add(listener.caller().id().value());
            keys.add(requireNonNull(listener.scope().workspaceId()).value());
        }
        return keys;
    }

    void publish(LiveEvent event) {
        events.add(event);
    }

    void start(@Observes StartupEvent event, MeterRegistry metrics, WorkerLiveness workers) {
        metrics.gauge("gatehouse.live.listeners", listeners, Set::size);
        workers.start(thread);
    }

    /**
     * Streams never finish by themselves, so shutdown ends them all, and their clients reconnect to another replica.
     */
    void drain(@Observes ShutdownDelayInitiatedEvent event) {
        draining = true;
    }

    void stop(@Observes ShutdownEvent event) {
        thread.interrupt();
    }

    private void runUntilStopped() {
        try {
            while (true) {
                List<LiveEvent> batch = nextBatch();
                try {
                    round(batch);
                } catch (RuntimeException e) {
                    LOG.error("Live delivery failed, so all listeners are ended", e);
                    endAll();
                }
            }
        } catch (InterruptedException e) {
            endAll();
        }
    }

    private List<LiveEvent> nextBatch() throws InterruptedException {
        Map<String, Integer> streams = new HashMap<>();
        if (events.awaitAny(TICK_MS)) {
            listeners.stream()
                    .filter(listener -> listener.scope().channelId() == null)
                    .forEach(listener -> streams.merge(listener.keys().get(0), 1, Integer::sum));
        }
        EventQueues.Round round = events.take(
                key -> Math.max(MIN_CHANNELS_PER_QUEUE, QUESTIONS_PER_QUEUE / streams.getOrDefault(key, 1)));
        if (!round.dropped().isEmpty()) {
            LOG.warn("A workspace's events came faster than they could be delivered, so its listeners are ended");
            listeners.stream()
                    .filter(listener -> !Collections.disjoint(listener.keys(), round.dropped()))
                    .forEach(listener -> end(listener, Reason.UNAVAILABLE));
        }
        return round.events();
    }

    void round(List<LiveEvent> batch) {
        if (draining) {
            endAll();
        }
        Instant now = clock.instant();
        boolean checkAll = !now.isBefore(nextCheck);
        if (checkAll) {
            nextCheck = now.plus(CHECK_EVERY);
        }
        if (checkAll || !batch.isEmpty()) {
            Map<Listener, List<LiveEvent>> inboxes = inboxes(batch, checkAll, now);
            Map<VisibilityQuestion, Visibility> answers = checks.ask(questions(inboxes));
            inboxes.forEach((listener, inbox) -> deliver(listener, inbox, answers));
        }
        // A listener's final event may still be queued, so wait for an empty queue or the next periodic check.
        if (events.isEmpty() || checkAll) {
            Map.copyOf(inGracePeriod).forEach((listener, closing) -> {
                if (!now.isBefore(closing.at())) {
                    end(listener, closing.why());
                }
            });
        }
    }

    private Map<Listener, List<LiveEvent>> inboxes(List<LiveEvent> batch, boolean everyone, Instant now) {
        Map<String, List<LiveEvent>> byKey = batch.stream().collect(Collectors.groupingBy(LiveEvent::key));
        Map<Listener, List<LiveEvent>> inboxes = new HashMap<>();
        for (Listener listener : listeners) {
            List<LiveEvent> inbox = listener.keys().stream()
                    .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                    .filter(event -> !event.time().isBefore(listener.since()))
                    .toList();
            if (!now.isBefore(listener.caller().expiresAt())) {
                end(listener, Reason.INVALID_TOKEN);
            } else if (everyone || !inbox.isEmpty()) {
                inboxes.put(listener, inbox);
            }
        }
        return inboxes;
    }

    private Set<VisibilityQuestion> questions(Map<Listener, List<LiveEvent>> inboxes) {
        Set<VisibilityQuestion> questions = new HashSet<>();
        inboxes.forEach((listener, inbox) -> {
            if (!inGracePeriod.containsKey(listener)) {
                questions.add(question(listener, listener.scope()));
                inbox.stream()
                        .filter(listener::needsChannelVisibility)
                        .forEach(event -> questions.add(question(listener, event.scope())));
            }
        });
        return questions;
    }

    private void deliver(Listener listener, List<LiveEvent> inbox, Map<VisibilityQuestion, Visibility> answers) {
        Closing closing = inGracePeriod.get(listener);
        if (closing == null) {
            Visibility visibility = answers.get(question(listener, listener.scope()));
            if (visibility == null) {
                end(listener, Reason.UNAVAILABLE);
                return;
            }
            if (visibility.refusal() == null) {
                for (LiveEvent event : inbox) {
                    listener.offer(event, visibility, () -> isAllowed(answers.get(question(listener, event.scope()))));
                }
                return;
            }
            closing = new Closing(
                    visibility.refusal(),
                    clock.instant()
                            .plus(inbox.isEmpty() ? GRACE_PERIOD_AFTER_CHECK : GRACE_PERIOD)
                            .plus(EXTRA_GRACE));
            inGracePeriod.put(listener, closing);
        }
        for (LiveEvent event : inbox) {
            if (listener.offerFinalEvent(event)) {
                end(listener, closing.why());
                return;
            }
        }
    }

    private void endAll() {
        List.copyOf(listeners).forEach(listener -> end(listener, Reason.UNAVAILABLE));
    }

    private void end(Listener listener, Reason why) {
        inGracePeriod.remove(listener);
        if (listeners.remove(listener)) {
            listener.end(why);
        }
    }

    private static boolean isAllowed(@Nullable Visibility visibility) {
        return visibility != null && visibility.refusal() == null;
    }

    private static VisibilityQuestion question(Listener listener, Scope scope) {
        return new VisibilityQuestion(listener.caller().actor(), scope);
    }
}
