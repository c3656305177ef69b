package dev.gatehouse.runtime.kafka;
import java.util.List;
import java.util.stream.Stream;
import dev.gatehouse.contract.event.Topic;

/** The names of all the topics that Gatehouse reads or writes. */
public final class TopicNames {
    public static final List<String> ALL = Stream.concat(
                    Stream.of(Topic.values()).map(Topic::kafkaName),
                    Stream.of("gatehouse.chat-activity", DeadLetters.TOPIC))
            .toList();

    private TopicNames() {}
}
