package dev.gatehouse.kit.consumer;

import dev.gatehouse.contract.event.Topic;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Asks Kafka how far a consumer group is, without joining it. The methods throw {@link KafkaException} if it cannot say. */
@Singleton
public class GroupProgress {
    private static final Duration LIMIT = Duration.ofSeconds(5);

    private final Map<String, Object> connection;

    GroupProgress(@Identifier("default-kafka-broker") Map<String, Object> connection) {
        this.connection = connection;
    }

    /** Where a topic ended at some moment. */
    public record Mark(String group, Map<TopicPartition, Long> ends) {}

    public Mark mark(String group, Topic topic) {
        return ask(group, kafka -> {
            List<TopicPartition> partitions = kafka.partitionsFor(topic.kafkaName(), LIMIT).stream()
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new KafkaException("The topic " + topic.kafkaName() + " is missing");
            }
            return new Mark(group, kafka.endOffsets(partitions, LIMIT));
        });
    }

    /** Whether the group has applied every record before the mark that Kafka still has. */
    public boolean isPast(Mark mark) {
        return ask(mark.group(), kafka -> {
            Set<TopicPartition> partitions = mark.ends().keySet();
            Map<TopicPartition, Long> beginnings = kafka.beginningOffsets(partitions, LIMIT);
            Map<TopicPartition, Long> ends = kafka.endOffsets(partitions, LIMIT);
            Map<TopicPartition, OffsetAndMetadata> commits = kafka.committed(partitions, LIMIT);
            return mark.ends().entrySet().stream().allMatch(marked -> {
                OffsetAndMetadata commit = commits.get(marked.getKey());
                long next =
                        Math.max(beginnings.getOrDefault(marked.getKey(), 0L), commit == null ? 0 : commit.offset());
                // A topic that was made anew may never grow as far as the mark.
                return next >= Math.min(marked.getValue(), ends.getOrDefault(marked.getKey(), Long.MAX_VALUE));
            });
        });
    }

    private <T> T ask(String group, Function<Consumer<byte[], byte[]>, T> question) {
        Map<String, Object> settings = new HashMap<>(connection);
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        Consumer<byte[], byte[]> kafka =
                new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        try {
            return question.apply(kafka);
        } finally {
            kafka.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
