package dev.gatehouse.runtime.kafka;

import dev.gatehouse.contract.event.Topic;
import java.util.List;
import java.util.stream.Stream;

/** The names of all the topics that Gatehouse reads or writes. */
public final class TopicNames {
    public static final List<String> ALL = Stream.concat(
                    Stream.of(Topic.values()).map(Topic::kafkaName),
                    Stream.of("gatehouse.chat-activity", DeadLetters.TOPIC))
            .toList();

    private TopicNames() {}
}
