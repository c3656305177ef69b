package dev.gatehouse.gateway.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.ChannelId;
import dev.gatehouse.common.id.OpaqueId;
import dev.gatehouse.common.id.TypedId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.Sight;
import dev.gatehouse.common.internal.SightQuestion;
import dev.gatehouse.common.model.Venue;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Delivers events to listeners, on one thread. It asks for their rights before each delivery, and for everyone's twice
 * a second, so a ban ends a stream even with Kafka down. If it gets no answer, it ends those it asked about.
 */
@Singleton
public class Hub {
    private static final Logger LOG = Logger.getLogger(Hub.class);
    private static final Duration CHECK_EVERY = Duration.ofMillis(500);
    // How long someone who has lost their rights is kept, for the event that says so. They get nothing else.
    // The routine check may come half a second after the ban, so after that one the wait is shorter.
    private static final Duration LAST_WORD = Duration.ofMillis(900);
    private static final Duration LAST_WORD_AFTER_CHECK = Duration.ofMillis(450);
    // Each channel in a round is a question for each of its workspace's streams. This keeps rounds short.
    private static final int CHANNELS_PER_ROUND = 4;
    private static final int BATCH = 500;
    private static final long TICK_MS = 50;

    private final Sights sights;
    private final Clock clock;
    // Bounded, so that a burst waits in Kafka.
    private final BlockingQueue<LiveEvent> events = new ArrayBlockingQueue<>(2 * BATCH);
    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
    private final Map<Listener, Farewell> leaving = new HashMap<>();
    private final Thread thread = new Thread(this::runUntilStopped, "live-hub");
    private volatile boolean draining;
    private Instant nextCheck = Instant.MIN;

    Hub(Sights sights, Clock clock) {
        this.sights = sights;
        this.clock = clock;
    }

    private record Farewell(Reason why, Instant at) {}

    public void add(Listener listener) {
        listeners.add(listener);
    }

    public void remove(Listener listener) {
        listeners.remove(listener);
    }

    /** The record keys that anyone here listens for. */
    Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (Listener listener : listeners) {
            keys.add(listener.caller().id().value());
            keys.add(requireNonNull(listener.venue().workspaceId()).value());
        }
        return keys;
    }

    void publish(LiveEvent event) throws InterruptedException {
        events.put(event);
    }

    void start(@Observes StartupEvent event, MeterRegistry metrics) {
        metrics.gauge("gatehouse.live.listeners", listeners, Set::size);
        thread.setDaemon(true);
        thread.start();
    }

    /** A stream would never finish by itself, so each is ended and its reader reconnects elsewhere. */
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
        List<LiveEvent> batch = new ArrayList<>();
        Map<WorkspaceId, Set<ChannelId>> channels = new HashMap<>();
        for (LiveEvent event = events.poll(TICK_MS, TimeUnit.MILLISECONDS); event != null; event = events.poll()) {
            batch.add(event);
            Set<ChannelId> ofWorkspace =
                    channels.computeIfAbsent(event.venue().workspaceId(), workspace -> new HashSet<>());
            Optional.ofNullable(event.venue().channelId()).ifPresent(ofWorkspace::add);
            if (batch.size() == BATCH || ofWorkspace.size() == CHANNELS_PER_ROUND) {
                break;
            }
        }
        return batch;
    }

    private void round(List<LiveEvent> batch) {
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
            Map<SightQuestion, Sight> answers = sights.ask(questions(inboxes));
            inboxes.forEach((listener, inbox) -> deliver(listener, inbox, answers));
        }
        // Not while the last word may be waiting in the queue.
        if (events.isEmpty() || checkAll) {
            Map.copyOf(leaving).forEach((listener, farewell) -> {
                if (!now.isBefore(farewell.at())) {
                    end(listener, farewell.why());
                }
            });
        }
    }

    private Map<Listener, List<LiveEvent>> inboxes(List<LiveEvent> batch, boolean everyone, Instant now) {
        // A platform ban has no workspace, and goes to its user.
        Map<TypedId, List<LiveEvent>> byKey = batch.stream()
                .collect(Collectors.groupingBy(event ->
                        requireNonNullElse(event.venue().workspaceId(), new OpaqueId(event.field("user_id")))));
        Map<Listener, List<LiveEvent>> inboxes = new HashMap<>();
        for (Listener listener : listeners) {
            List<LiveEvent> inbox = Stream.of(
                            listener.venue().workspaceId(),
                            new OpaqueId(listener.caller().id().value()))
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

    private Set<SightQuestion> questions(Map<Listener, List<LiveEvent>> inboxes) {
        Set<SightQuestion> questions = new HashSet<>();
        inboxes.forEach((listener, inbox) -> {
            if (!leaving.containsKey(listener)) {
                questions.add(question(listener, listener.venue()));
                inbox.stream()
                        .filter(listener::needsSightOfChannel)
                        .forEach(event -> questions.add(question(listener, event.venue())));
            }
        });
        return questions;
    }

    private void deliver(Listener listener, List<LiveEvent> inbox, Map<SightQuestion, Sight> answers) {
        Farewell farewell = leaving.get(listener);
        if (farewell == null) {
            Sight sight = answers.get(question(listener, listener.venue()));
            if (sight == null) {
                end(listener, Reason.UNAVAILABLE);
                return;
            }
            if (sight.refusal() == null) {
                for (LiveEvent event : inbox) {
                    listener.offer(event, sight, () -> isAllowed(answers.get(question(listener, event.venue()))));
                }
                return;
            }
            farewell = new Farewell(
                    sight.refusal(), clock.instant().plus(inbox.isEmpty() ? LAST_WORD_AFTER_CHECK : LAST_WORD));
            leaving.put(listener, farewell);
        }
        for (LiveEvent event : inbox) {
            if (listener.offerLast(event)) {
                end(listener, farewell.why());
                return;
            }
        }
    }

    private void endAll() {
        List.copyOf(listeners).forEach(listener -> end(listener, Reason.UNAVAILABLE));
    }

    private void end(Listener listener, Reason why) {
        leaving.remove(listener);
        if (listeners.remove(listener)) {
            listener.end(why);
        }
    }

    private static boolean isAllowed(@Nullable Sight sight) {
        return sight != null && sight.refusal() == null;
    }

    private static SightQuestion question(Listener listener, Venue venue) {
        return new SightQuestion(listener.caller().actor(), venue);
    }
}
