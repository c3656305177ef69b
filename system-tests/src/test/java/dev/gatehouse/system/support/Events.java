package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Everything on the shared stack's topics, as a plain Kafka consumer reads it. Each event is checked against the
 * AsyncAPI document.
 */
public final class Events {
    private static final String FROM_A_TEST = "from-a-test";
    private static final List<ConsumerRecord<String, String>> RECORDS = new ArrayList<>();
    private static final List<ConsumerRecord<String, byte[]>> DEAD_LETTERS = new ArrayList<>();
    private static final KafkaConsumer<String, byte[]> CONSUMER = open();

    private Events() {}

    private static KafkaConsumer<String, byte[]> open() {
        KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(
                Stack.shared().kafkaClient(), new StringDeserializer(), new ByteArrayDeserializer());
        consumer.assign(consumer.listTopics().values().stream()
                .flatMap(List::stream)
                .filter(partition -> partition.topic().startsWith("gatehouse."))
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        consumer.seekToBeginning(List.of());
        return consumer;
    }

    /** The records of the topic {@code gatehouse.<topic>} that have arrived so far, read as text. */
    public static synchronized List<ConsumerRecord<String, String>> records(String topic) {
        catchUp();
        return RECORDS.stream()
                .filter(record -> record.topic().equals("gatehouse." + topic))
                .toList();
    }

    /** One key's dead letters so far, with their bytes and headers. */
    public static synchronized List<ConsumerRecord<String, byte[]>> deadLetters(String key) {
        catchUp();
        return DEAD_LETTERS.stream().filter(record -> key.equals(record.key())).toList();
    }

    /** Reads until nothing comes, or until it reaches what other tests have published since it began. */
    private static void catchUp() {
        long began = System.currentTimeMillis();
        long newest = 0;
        for (int before = -1; before < RECORDS.size() && newest < began; ) {
            before = RECORDS.size();
            for (ConsumerRecord<String, byte[]> record : CONSUMER.poll(Duration.ofMillis(50))) {
                newest = Math.max(newest, record.timestamp());
                String text = record.value() == null ? null : new String(record.value(), UTF_8);
                RECORDS.add(
                        new ConsumerRecord<>(record.topic(), record.partition(), record.offset(), record.key(), text));
                if (record.topic().equals("gatehouse.dead-letters")) {
                    DEAD_LETTERS.add(record);
                } else if (record.headers().lastHeader(FROM_A_TEST) == null) {
                    EventContract.check(record.topic(), text);
                }
            }
        }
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

    /** {@code headers} alternates names and values. */
    public static void publish(String topic, String key, String value, String... headers) {
        publish(topic, key, value.getBytes(UTF_8), headers);
    }

    public static void publish(String topic, String key, byte[] value, String... headers) {
        try (KafkaProducer<String, byte[]> producer = producer(Stack.shared().kafkaClient())) {
            send(producer, Instant.now(), topic, key, value, headers);
        }
    }

    public static void publishAt(Instant time, String topic, String key, String value) {
        try (KafkaProducer<String, byte[]> producer = producer(Stack.shared().kafkaClient())) {
            send(producer, time, topic, key, value.getBytes(UTF_8));
        }
    }

    /** The record reaches the topic, and then its transaction is aborted. */
    public static void publishAndAbort(String topic, String key, String value) {
        Properties settings = Stack.shared().kafkaClient();
        settings.put("transactional.id", "test-" + User.unique());
        try (KafkaProducer<String, byte[]> producer = producer(settings)) {
            producer.initTransactions();
            producer.beginTransaction();
            send(producer, Instant.now(), topic, key, value.getBytes(UTF_8));
            producer.abortTransaction();
        }
    }

    private static KafkaProducer<String, byte[]> producer(Properties settings) {
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    private static void send(
            KafkaProducer<String, byte[]> producer,
            Instant time,
            String topic,
            String key,
            byte[] value,
            String... headers) {
        ProducerRecord<String, byte[]> record =
                new ProducerRecord<>("gatehouse." + topic, null, time.toEpochMilli(), key, value);
        record.headers().add(FROM_A_TEST, new byte[0]);
        for (int i = 0; i < headers.length; i += 2) {
            record.headers().add(headers[i], headers[i + 1].getBytes(UTF_8));
        }
        try {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
