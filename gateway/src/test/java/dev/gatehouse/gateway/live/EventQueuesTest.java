package dev.gatehouse.gateway.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.event.EventType;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventQueuesTest {
    private final EventQueues queues = new EventQueues();

    @Test
    void eachWorkspaceHasATurnInEveryRoundAndKeepsItsOrder() {
        IntStream.range(0, 120).forEach(i -> queues.add(event("busy", "channel " + i)));
        queues.add(event("quiet", "general"));

        assertThat(queues.take(key -> 2).events())
                .map(event -> event.field("channel_id"))
                .containsExactlyInAnyOrder("channel 0", "channel 1", "general");
        assertThat(queues.take(key -> 2).events())
                .map(event -> event.field("channel_id"))
                .containsExactly("channel 2", "channel 3");
    }

    @Test
    void onlyTheWorkspaceThatFillsTheQueuesLosesItsEvents() {
        queues.add(event("quiet", "general"));
        IntStream.range(0, 20_000).forEach(i -> queues.add(event("busy", "general")));

        EventQueues.Round round = queues.take(key -> 2);

        assertThat(round.dropped()).containsExactly("busy");
        assertThat(round.events()).map(LiveEvent::key).containsExactly("quiet");
        assertThat(queues.isEmpty()).isTrue();
    }

    private static LiveEvent event(String workspace, String channel) {
        ObjectNode envelope = JsonNodeFactory.instance.objectNode().put("time", "2027-01-31T09:30:00Z");
        envelope.putObject("data").put("workspace_id", workspace).put("channel_id", channel);
        return new LiveEvent(EventType.CHANNEL_MEMBER_JOINED, envelope);
    }
}
