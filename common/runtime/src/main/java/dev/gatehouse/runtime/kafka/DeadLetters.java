package dev.gatehouse.runtime.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.text.Text;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Copies a record that can never be applied or delivered to the dead-letter topic. SmallRye's dead-letter queue is not used because
 * it stops the consumer when a send fails. This class truncates the copy so that it fits, and only logs a failure.
 */
@Singleton
public class DeadLetters {
    public static final String TOPIC = "gatehouse.dead-letters";

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final int VALUE_BYTES = 512 * 1024;
    private static final int KEY_BYTES = 1024;
    private static final int HEADER_BYTES = 1024;
    private static final int HEADERS = 32;
    private static final int SEND_LIMIT_MS = 5000;

    private final Map<String, Object> clientProperties;
    private final Counter count;
    private @Nullable Producer<byte[], byte[]> producer;

    DeadLetters(@Identifier("default-kafka-broker") Map<String, Object> clientProperties, MeterRegistry metrics) {
        this.clientProperties = clientProperties;
        this.count = metrics.counter("gatehouse.dead.letters");
    }

    /** Blocks until the broker has confirmed the copy. If the send fails, logs the record's position and returns false. */
    public boolean send(ConsumerRecord<byte[], byte[]> record, RuntimeException cause) {
        count.increment();
        try {
            producer().send(letter(record, cause)).get();
            return true;
        } catch (ExecutionException | KafkaException e) {
            LOG.errorf(
                    "The record at offset %d of %s-%d could not be copied to %s: %s",
                    record.offset(), record.topic(), record.partition(), TOPIC, Causes.root(e));
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Stopped before the dead letter was sent", e);
        }
    }

    @PreDestroy
    synchronized void close() {
        if (producer != null) {
            producer.close(Duration.ZERO);
        }
    }

    private synchronized Producer<byte[], byte[]> producer() {
        if (producer == null) {
            Map<String, Object> properties = new HashMap<>(clientProperties);
            properties.put(ProducerConfig.LINGER_MS_CONFIG, 0);
            // A cluster that has lost its disks gives producer ids out again, and could then drop a letter as a repeat.
            properties.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, false);
            Stream.of(
                            ProducerConfig.MAX_BLOCK_MS_CONFIG,
                            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
                            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG)
                    .forEach(limit -> properties.put(limit, SEND_LIMIT_MS));
            producer = new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer());
        }
        return producer;
    }

    private static ProducerRecord<byte[], byte[]> letter(
            ConsumerRecord<byte[], byte[]> record, RuntimeException cause) {
        byte[] value = record.value();
        ProducerRecord<byte[], byte[]> letter =
                new ProducerRecord<>(TOPIC, cut(record.key(), KEY_BYTES), cut(value, VALUE_BYTES));
        Headers headers = letter.headers();
        Stream.of(record.headers().toArray())
                .limit(HEADERS)
                .forEach(
                        header -> headers.add(Text.cut(header.key(), HEADER_BYTES), cut(header.value(), HEADER_BYTES)));
        note(headers, "reason", cause.getMessage());
        note(headers, "exception-class-name", cause.getClass().getName());
        if (cause.getCause() != null) {
            note(headers, "cause", cause.getCause().getMessage());
            note(headers, "cause-class-name", cause.getCause().getClass().getName());
        }
        note(headers, "topic", record.topic());
        note(headers, "partition", record.partition());
        note(headers, "offset", record.offset());
        note(headers, "size", value == null ? 0 : value.length);
        return letter;
    }

    private static void note(Headers headers, String name, @Nullable Object value) {
        headers.add(
                "dead-letter-" + name,
                Text.cut(Objects.toString(value, ""), HEADER_BYTES).getBytes(UTF_8));
    }

    private static byte @Nullable [] cut(byte @Nullable [] bytes, int size) {
        return bytes == null || bytes.length <= size ? bytes : Arrays.copyOf(bytes, size);
    }
}
