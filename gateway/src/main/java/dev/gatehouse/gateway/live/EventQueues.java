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

/** The events that wait for the hub, in a queue for each workspace, so that one's burst does not hold up another's ban. */
final class EventQueues {
    private static final int MAX_EVENTS = 20_000;
    private static final int EVENTS_PER_ROUND = 500;
    private static final int MIN_EVENTS_PER_TURN = 10;

    private final Map<String, Deque<LiveEvent>> queues = new HashMap<>();
    private final Set<String> dropped = new HashSet<>();
    private int size;

    /** Never waits, since other workspaces' events are behind this one in Kafka. With no room, the longest queue is dropped. */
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

    /** False if none has come in that time. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only makes an empty round.
    synchronized boolean awaitAny(long millis) throws InterruptedException {
        if (size == 0) {
            wait(millis);
        }
        return size > 0;
    }

    /**
     * One turn of each queue, which ends at its share of the events or at its limit of channels.
     *
     * @param dropped the keys whose listeners have missed events
     */
    record Round(List<LiveEvent> events, Set<String> dropped) {}

    synchronized Round take(ToIntFunction<String> maxChannels) {
        List<LiveEvent> events = new ArrayList<>();
        int share = Math.max(MIN_EVENTS_PER_TURN, EVENTS_PER_ROUND / Math.max(1, queues.size()));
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
