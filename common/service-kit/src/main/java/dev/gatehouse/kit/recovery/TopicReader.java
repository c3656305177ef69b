package dev.gatehouse.kit.recovery;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads a whole topic from its beginning, without joining a consumer group. */
@Singleton
class TopicReader {
    private static final Duration MAX_SILENCE = Duration.ofSeconds(30);

    private final Map<String, Object> clientProperties;
    private final ObjectMapper mapper;

    TopicReader(@Identifier("default-kafka-broker") Map<String, Object> clientProperties, ObjectMapper mapper) {
        this.clientProperties = clientProperties;
        this.mapper = mapper;
    }

    record Entry(String key, ReceivedEvent event) {}

    void read(Topic topic, Consumer<List<Entry>> batches) {
        try (KafkaConsumer<String, String> kafka =
                new KafkaConsumer<>(clientProperties, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = kafka.partitionsFor(topic.kafkaName()).stream()
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            kafka.assign(partitions);
            kafka.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = kafka.endOffsets(partitions);
            while (ends.entrySet().stream().anyMatch(end -> kafka.position(end.getKey()) < end.getValue())) {
                ConsumerRecords<String, String> records = kafka.poll(MAX_SILENCE);
                if (records.isEmpty()) {
                    throw new CannotReconcile("Kafka stopped answering.");
                }
                List<Entry> batch = new ArrayList<>();
                records.forEach(record -> entry(record).ifPresent(batch::add));
                batches.accept(batch);
            }
        }
    }

    /** Returns empty for an unreadable record. Gatehouse did not write it, and the consumers have dead-lettered it. */
    private Optional<Entry> entry(ConsumerRecord<String, String> record) {
        try {
            return ReceivedEvent.read(mapper.readTree(requireNonNullElse(record.value(), "")), mapper)
                    .map(event -> new Entry(record.key(), event));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
