package dev.gatehouse.gateway.live;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.ChannelId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Queues events for the hub. Each workspace has its own queue, so that a burst in one does not delay another's events.
 */
final class EventQueues {
    private static final int MAX_EVENTS = 20_000;
    private static final int EVENTS_PER_ROUND = 500;
    private static final int MIN_EVENTS_PER_QUEUE = 10;

    private final Map<String, Deque<LiveEvent>> queues = new HashMap<>();
    private final Set<String> dropped = new HashSet<>();
    private int size;

    /**
     * Adds an event, and drops the longest queue if the total is over the limit. This never blocks, because that would
     * delay other workspaces' events in the same Kafka partition.
     */
    synchronized void add(LiveEvent event) {
        queues.computeIfAbsent(event.key(), key -> new ArrayDeque<>()).add(event);
        if (++size > MAX_EVENTS) {
            String longest = Collections.max(
                            queues.entrySet(),
                            Comparator.comparingInt(queue -> queue.getValue().size()))
                    .getKey();
            size -= requireNonNull(queues.remove(longest)).size();
            dropped.add(longest);
        }
        notifyAll();
    }

    /** Waits up to that long for an event, and returns whether any is queued. */
    @SuppressWarnings("WaitNotInLoop") // A spurious wake-up only causes an empty round.
    synchronized boolean awaitAny(long millis) throws InterruptedException {
        if (size == 0) {
            wait(millis);
        }
        return size > 0;
    }

    /**
     * The events to deliver in one round. Each queue contributes until it reaches its share of the events or its limit
     * of distinct channels.
     *
     * @param dropped the keys whose queues were dropped, so that their listeners have missed events
     */
    record Round(List<LiveEvent> events, Set<String> dropped) {}

    synchronized Round take(ToIntFunction<String> maxChannels) {
        List<LiveEvent> events = new ArrayList<>();
        int share = Math.max(MIN_EVENTS_PER_QUEUE, EVENTS_PER_ROUND / Math.max(1, queues.size()));
        queues.forEach((key, queue) -> {
            Set<ChannelId> channels = new HashSet<>();
            int limit = maxChannels.applyAsInt(key);
            for (int taken = 0; taken < share && channels.size() < limit && !queue.isEmpty(); taken++) {
                LiveEvent event = queue.remove();
                events.add(event);
                Optional.ofNullable(event.scope().channelId()).ifPresent(channels::add);
            }
        });
        queues.values().removeIf(Deque::isEmpty);
        size -= events.size();
        Round round = new Round(events, Set.copyOf(dropped));
        dropped.clear();
        return round;
    }

    synchronized boolean isEmpty() {
        return size == 0;
    }
}
