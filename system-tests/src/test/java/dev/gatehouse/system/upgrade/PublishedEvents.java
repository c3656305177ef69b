package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Everything on a stack's topics at one moment. */
record PublishedEvents(List<ConsumerRecord<String, String>> records) {
    private static final String DEAD_LETTERS = "gatehouse.dead-letters";

    static PublishedEvents onceOutboxesAreEmpty(Stack stack) {
        for (String name : Installation.DATABASES) {
            await().atMost(Stack.PATIENCE).until(() -> stack.count(name, "outbox WHERE type <> ?", "") == 0);
        }
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(stack.kafkaClient(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.listTopics().values().stream()
                    .flatMap(List::stream)
                    .filter(partition -> partition.topic().startsWith("gatehouse."))
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            await().atMost(Stack.PATIENCE).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
                return partitions.stream().allMatch(partition -> consumer.position(partition) >= ends.get(partition));
            });
            assertThat(records).noneMatch(record -> record.topic().equals(DEAD_LETTERS));
            return new PublishedEvents(records);
        }
    }

    /** One key's events on all topics, in the order they first arrived, without repeats. */
    List<JsonNode> of(String key) {
        return events(record -> key.equals(record.key()));
    }

    Map<String, JsonNode> dataById() {
        return events(record -> true).stream()
                .collect(Collectors.toMap(event -> event.get("id").asText(), event -> event.get("data")));
    }

    /** Each source counts from 1 without a gap, and up to where its service has counted. */
    void assertWholeSequences(Stack stack) throws SQLException {
        Map<String, List<Long>> arrived = events(record -> true).stream()
                .collect(Collectors.groupingBy(
                        event -> event.get("source").asText(),
                        Collectors.mapping(
                                event -> Long.parseLong(event.get("sequence").asText()), Collectors.toList())));
        assertThat(arrived).isNotEmpty();
        arrived.forEach((source, sequence) -> assertThat(sequence)
                .as(source)
                .isEqualTo(LongStream.rangeClosed(1, sequence.size()).boxed().toList()));
        for (String name : Installation.DATABASES) {
            try (Connection database = stack.database(name)) {
                ResultSet counters = database.createStatement()
                        .executeQuery(
                                "SELECT '/gatehouse/' || lower(topic) || '/' || record_key, last_sequence FROM event_sequence");
                while (counters.next()) {
                    assertThat(arrived.get(counters.getString(1)))
                            .as(counters.getString(1))
                            .hasSize(counters.getInt(2));
                }
            }
        }
    }

    private List<JsonNode> events(Predicate<ConsumerRecord<String, String>> filter) {
        Set<JsonNode> seen = new HashSet<>();
        return records.stream()
                .filter(filter)
                .map(record -> Json.parse(record.value()))
                .filter(event -> seen.add(event.get("id")))
                .toList();
    }
}
