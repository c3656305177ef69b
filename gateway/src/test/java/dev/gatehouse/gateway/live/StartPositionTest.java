package dev.gatehouse.gateway.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartPositionTest {
    private static final TopicPartition PARTITION = new TopicPartition("gatehouse.workspaces", 0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # timestamps delivered | timestamps in Kafka now | next offset
            10 20                  | 10 20 30                | 2
            10 20 20               | 10 20 20                | 3
            10 20 5                | 10 20 5 30              | 3
            10 20                  | 30 40 50                | 0
            10 20                  | 30                      | 0
            10 20                  | ''                      | 0
            """)
    void afterARebalanceItGoesOnUnlessThePartitionIsAnother(String delivered, String inKafka, long next) {
        StartPosition position = new StartPosition(Clock.systemUTC());
        List<Long> passed = timestamps(delivered);
        IntStream.range(0, passed.size()).forEach(offset -> position.passed(PARTITION, offset, passed.get(offset)));
        MockConsumer<String, String> kafka = holding(timestamps(inKafka));

        position.onPartitionsAssigned(kafka, List.of(PARTITION));

        assertThat(kafka.position(PARTITION)).isEqualTo(next);
    }

    private static MockConsumer<String, String> holding(List<Long> log) {
        MockConsumer<String, String> kafka = new MockConsumer<>("earliest") {
            @Override
            public synchronized Map<TopicPartition, OffsetAndTimestamp> offsetsForTimes(
                    Map<TopicPartition, Long> times) {
                Map<TopicPartition, OffsetAndTimestamp> found = new HashMap<>();
                times.forEach((partition, time) -> IntStream.range(0, log.size())
                        .filter(offset -> log.get(offset) >= time)
                        .findFirst()
                        .ifPresent(offset -> found.put(partition, new OffsetAndTimestamp(offset, log.get(offset)))));
                return found;
            }
        };
        kafka.assign(List.of(PARTITION));
        kafka.updateBeginningOffsets(Map.of(PARTITION, 0L));
        return kafka;
    }

    private static List<Long> timestamps(String text) {
        return Stream.of(text.split(" "))
                .filter(part -> !part.isEmpty())
                .map(Long::valueOf)
                .toList();
    }
}
