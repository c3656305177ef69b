package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Everything on the shared stack's topics, as a plain Kafka consumer reads it. Each event is checked against the AsyncAPI document. */
public final class Events {
    private static final String FROM_A_TEST = "from-a-test";
    private static final List<ConsumerRecord<String, String>> RECORDS = new ArrayList<>();
    private static final KafkaConsumer<String, String> CONSUMER = open();

    private Events() {}

    private static KafkaConsumer<String, String> open() {
        KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(Stack.shared().kafkaClient(), new StringDeserializer(), new StringDeserializer());
        consumer.assign(consumer.listTopics().values().stream()
                .flatMap(List::stream)
                .filter(partition -> partition.topic().startsWith("gatehouse."))
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        consumer.seekToBeginning(List.of());
        return consumer;
    }

    /** The records of the topic {@code gatehouse.<topic>} that have arrived so far. */
    public static synchronized List<ConsumerRecord<String, String>> records(String topic) {
        for (int before = -1; before < RECORDS.size(); ) {
            before = RECORDS.size();
            for (ConsumerRecord<String, String> record : CONSUMER.poll(Duration.ofMillis(50))) {
                RECORDS.add(record);
                if (record.headers().lastHeader(FROM_A_TEST) == null) {
                    EventContract.check(record.topic(), record.value());
                }
            }
        }
        return RECORDS.stream()
                .filter(record -> record.topic().equals("gatehouse." + topic))
                .toList();
    }

    /** One key's events in the order they first arrived, without repeats. */
    public static List<JsonNode> of(String topic, String key) {
        Set<JsonNode> seen = new HashSet<>();
        return records(topic).stream()
                .filter(record -> key.equals(record.key()))
                .map(record -> Json.parse(record.value()))
                .filter(event -> seen.add(event.get("id")))
                .toList();
    }

    /** Waits until there are exactly that many events of the type, and returns their data. */
    public static List<JsonNode> awaitData(String topic, String key, String type, int count) {
        return await().atMost(Stack.PATIENCE)
                .until(
                        () -> of(topic, key).stream()
                                .filter(event -> event.get("type").asText().equals("gatehouse." + type))
                                .map(event -> event.get("data"))
                                .toList(),
                        events -> events.size() == count);
    }

    /** The names of one key's events, without the {@code gatehouse.} before them. */
    public static List<String> types(String topic, String key) {
        return Json.each(of(topic, key), "type").stream()
                .map(type -> type.substring("gatehouse.".length()))
                .toList();
    }

    /** Headers are names and values in turn. */
    public static void publish(String topic, String key, String value, String... headers) {
        ProducerRecord<String, String> record = new ProducerRecord<>("gatehouse." + topic, key, value);
        record.headers().add(FROM_A_TEST, new byte[0]);
        for (int i = 0; i < headers.length; i += 2) {
            record.headers().add(headers[i], headers[i + 1].getBytes(UTF_8));
        }
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(Stack.shared().kafkaClient(), new StringSerializer(), new StringSerializer())) {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
